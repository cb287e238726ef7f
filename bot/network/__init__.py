"""Which proxy and which certificates to use. They are the same for Slack and iSpring."""

import os
import ssl
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Self
from urllib.request import getproxies

from bot.network.certificates import trusted
from bot.network.proxies import Proxy, is_exempt
from bot.text.urls import is_loopback

CONNECT_SECONDS = 10
# How long an idle connection is reused. A server may close an older one just as a call is put on it,
# and then nobody knows whether the call arrived.
KEEP_ALIVE_SECONDS = 5


def by_lower_name(variables: Mapping[str, str]) -> dict[str, str]:
    """Return the variables that are not empty, by lower-case name. HTTPS_PROXY wins over https_proxy."""
    return {name.lower(): value for name, value in sorted(variables.items(), reverse=True) if value.strip()}


@dataclass(frozen=True, kw_only=True)
class Network:
    """The settings for proxies and certificates. Each field holds the environment variable of its name."""

    https_proxy: str = field(default="", repr=False)
    http_proxy: str = field(default="", repr=False)
    all_proxy: str = field(default="", repr=False)
    no_proxy: str = ""
    ssl_cert_file: str = ""
    ssl_cert_dir: str = ""

    @classmethod
    def from_environment(cls) -> Self:
        variables = by_lower_name(os.environ)
        return cls(**{each.name: variables.get(each.name, "").strip() for each in fields(cls)})

    def certificates(self) -> ssl.SSLContext:
        return trusted(self.ssl_cert_file, self.ssl_cert_dir)

    def proxy_for(self, url: str) -> Proxy | None:
        """Return the proxy for this address, or None to connect directly.

        A malformed proxy setting raises SetupError, but only if the address needs the proxy. So the demo,
        which is on loopback, runs whatever the shell has set.
        """
        if is_loopback(url) or self.exempts(url) or not (chosen := self._chosen()):
            return None
        return Proxy.read(*chosen)

    def exempts(self, url: str) -> bool:
        """Whether there is a proxy, and NO_PROXY is what keeps this address off it."""
        return not is_loopback(url) and is_exempt(url, self.no_proxy) and bool(self._chosen())

    def _chosen(self) -> tuple[str, str] | None:
        """Return the name and the value of the proxy setting that applies, if there is one."""
        given = {"HTTPS_PROXY": self.https_proxy, "HTTP_PROXY": self.http_proxy, "ALL_PROXY": self.all_proxy}
        if not any(given.values()):
            # Windows and macOS keep one outside the environment.
            given = {"the system's proxy setting": getproxies().get("https", "").strip()}
        return next(((name, address) for name, address in given.items() if address), None)
