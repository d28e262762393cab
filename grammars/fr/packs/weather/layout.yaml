# How French bulletins are laid out. docs/weather.md describes the keys.
format: 1

headings:
  - "(?i)((?:demain|(?:lun|mar|mercre|jeu|vendre|same)di|dimanche)(?: soir(?: et nuit)?)?\
    |aujourd['’]hui|ce soir et cette nuit|ce (?:matin|soir)|cet après-midi|cette nuit\
    |normales (?:de|pour) la période)(?:\\.{2,3}|\\s?:) ?"

frames:
  # A headline's place keeps its spelling, but for the words that say what kind of site it is.
  - "(?i)((?:avertissement|alerte|veille|avis|bulletin|aucune)\\b\
    [^,]* (?:en vigueur|terminée?|maintenue?)), (?=(?-i:[^a-z]))\
    (?:(Parc \\w+(?= \\())|(Parc (?:national|provincial) \\w[\\w ]*\\b))?[^(,]*\
    (?:\\((Parc (?:national|provincial|olympique)|Route|Aéroport|Aprt int\\.)\\)|\\([^)]*\\))?\\.?"
  - '(?i)((?:avertissement|veille|avis) (?:jaune|orange|rouge)) - ([^,.]+)(?:, (?-i:[^a-z]).*|\.)?'
  # The communities of a region, and a bulletin's code.
  - "(?=.*[a-z])(?!(?i:.*\\b(?:avertissement|veille|avis)\\b))\
    (?:[A-ZÀ-Ý][\\w'’.-]*(?: [A-ZÀ-Ý][\\w'’.-]*)* - )+\
    [A-ZÀ-Ý][\\w'’.-]*(?: [A-ZÀ-Ý][\\w'’.-]*)*"
  - '[A-Z]{4}\d\d [A-Z]{4} \d{6}(?: [A-Z]{3})?'

# sequels.rvg reads each pair as one report.
joins:
  - second: '(?i)(?!.* (?:puis|se changeant) .*par la suite).* par la suite\b'
  - first: '(?i)(?:\w+ment )?(?:ensoleillé|dégagé|quelques nuages)'
    second: '(?i)devenant (?!.* suivi ).* avec '
  - first: '(?i)(?:max|min)imum '
    second: '(?i)températures? à la (?:hausse|baisse)'
