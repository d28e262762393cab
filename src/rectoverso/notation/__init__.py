"""Grammar text to rules, with source positions. Only `reader` and `builder` need lark."""
