"""A general frame from ST-Bridge, the XML format in which Japanese design programs exchange a building."""
