"""Request, approve and create iSpring Learn accounts from Slack."""
