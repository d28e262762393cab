# How French bulletins are laid out. docs/weather.md describes the keys.
format: 1

headings:
  - |
    ((?i: (?: demain | (?:lun|mar|mercre|jeu|vendre|same)di | dimanche ) (?:\ssoir\set\snuit)?
        | aujourd['’]hui | ce\ssoir\set\scette\snuit | normales\s(?:de|pour)\sla\spériode ))
    (?: \.{2,3} | \s?: ) \s?

frames:
  # A headline, a comma and a place. The place keeps its spelling, but for its kind of site.
  - |
    ((?i: (?:avertissement|alerte|veille|avis|bulletin|aucune?)\b [^,]*
          \s(?:en\svigueur|(?:terminé|maintenu|annulé)e?|émise?)
        | (?-i: (?:AVERTISSEMENT|ALERTE|VEILLE|AVIS|BULLETIN) \s [^,a-z]+ )
        | \w+ \s (?:jaune|orange|rouge) \s[-–]\s [^,]+ ))
    ,\s
    (?! (?:.*\s)? (?!(?:of|and|the|on|to|à|et|de|du|des|la|les?|sur|aux?|[dl]['’]\w+
                      |national|provincial|olympique|int)\b) [a-zà-ÿ] )
    (?: ( Parc\s\w+(?=\s\() | Parc\s(?:national|provincial)\s\w[\w\s]*\b ) )?
    [^(,]*
    (?: \( ( Parc\s(?:national|provincial|[Oo]lympique) | Route | Aéroport | Aprt\sint\. ) \)
      | \( [^)]* \) )?
    \.?

  # The communities of a region, with dashes between them.
  - |
    (?=.*[a-z]) (?!(?i: .*\b(?:avertissement|veille|avis)\b))
    (?: [A-ZÀ-Ý][\w'’.-]* (?:\s[A-ZÀ-Ý][\w'’.-]*)* \s-\s )+
    [A-ZÀ-Ý][\w'’.-]* (?:\s[A-ZÀ-Ý][\w'’.-]*)*

  # A bulletin's code.
  - '[A-Z]{4}\d\d \s [A-Z]{4} \s \d{6} (?:\s[A-Z]{3})?'

# sequels.rvg reads each pair as one report.
joins:
  - second: '(?i)(?! .*\s(?:puis|se\schangeant)\s .*par\sla\ssuite ) .*\s par\sla\ssuite\b'
  - first: '(?i)(?:\w+ment\s)? (?: ensoleillé | dégagé | quelques\snuages )'
    second: '(?i)devenant\s (?!.*\ssuivi\s) .*\savec\s'
  - first: '(?i)(?:max|min)imum\s'
    second: '(?i)températures? \s à\sla\s (?:hausse|baisse)'
