"""What earlier releases stored, and proof that this one carries on from it."""

import pytest

pytest.register_assert_rewrite("tests.upgrade.format2_steps")
