"""From English X-bar trees to the same frames that Korean gives."""
