# How English bulletins are laid out. docs/weather.md describes the keys.
format: 1

headings:
  - "(?i)((?:to(?:day|night|morrow)|(?:mon|tues|wednes|thurs|fri|satur|sun)day)(?: night)?\
    |this (?:morning|afternoon|evening)|overnight|normals for the period)(?:\\.{2,3}|:) ?"

frames:
  # A headline's place keeps its spelling, but for the words that say what kind of site it is.
  - "(?i)([^,]*\\b(?:warning|watch|advisory|statement)[^,]* (?:in effect|ended|continued)\
    |no alerts in effect\
    |no watches or warnings in effect), (?=(?-i:[^a-z]))\
    (?:(\\w+ Park(?= \\())|(\\w[\\w ]* (?:National|Provincial) Park)\\b)?[^(,]*\
    (?:\\(((?:National|Provincial|Olympic) Park|Highway|Airport|Int['’]l Aprt)\\)|\\([^)]*\\))?\\.?"
  - '(?i)((?:yellow|orange|red) (?:warning|watch|advisory)) - ([^,.]+)(?:, (?-i:[^a-z]).*|\.)?'
  # The communities of a region, and a bulletin's code.
  - "(?=.*[a-z])(?!(?i:.*\\b(?:warning|watch|advisory)\\b))\
    (?:[A-ZÀ-Ý][\\w'’.-]*(?: [A-ZÀ-Ý][\\w'’.-]*)* - )+\
    [A-ZÀ-Ý][\\w'’.-]*(?: [A-ZÀ-Ý][\\w'’.-]*)*"
  - '[A-Z]{4}\d\d [A-Z]{4} \d{6}(?: [A-Z]{3})?'
