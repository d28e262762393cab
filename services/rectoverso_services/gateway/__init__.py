"""The HTTP gateway: LibreTranslate's API, JSON routes and a web page, in front of a translator."""
