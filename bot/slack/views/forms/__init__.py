"""The modals in which a lead asks for something."""
