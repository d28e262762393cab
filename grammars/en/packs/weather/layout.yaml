# How English bulletins are laid out. docs/weather.md describes the keys.
format: 1

headings:
  - |
    ((?i: (?: today | tonight | tomorrow | (?:mon|tues|wednes|thurs|fri|satur|sun)day ) (?:\snight)?
        | normals\sfor\sthe\speriod ))
    (?: \.{2,3} | : ) \s?

frames:
  # A headline, a comma and a place. The place keeps its spelling, but for its kind of site.
  - |
    ((?i: [^,]+ \s(?:warning|watch|advisory|statement|alert)
          [^,]* \s(?:in\seffect|ended|continued|issued|cancelled)
        | (?-i: [^,a-z]+ \s(?:WARNING|WATCH|ADVISORY|STATEMENT) )
        | (?:yellow|orange|red) \s \w+ \s[-–]\s [^,]+ ))
    ,\s
    (?! (?:.*\s)? (?!(?:of|and|the|on|to|à|et|de|du|des|la|les?|sur|aux?|[dl]['’]\w+)\b) [a-zà-ÿ] )
    (?: ( \w+\sPark(?=\s\() | \w[\w\s]*\s(?:National|Provincial)\sPark\b ) )?
    [^(,]*
    (?: \( ( (?:National|Provincial|Olympic)\sPark | Highway | Airport | Int['’]l\sAprt ) \)
      | \( [^)]* \) )?
    \.?

  # The communities of a region, with dashes between them.
  - |
    (?=.*[a-z]) (?!(?i: .*\b(?:warning|watch|advisory)\b))
    (?: [A-ZÀ-Ý][\w'’.-]* (?:\s[A-ZÀ-Ý][\w'’.-]*)* \s-\s )+
    [A-ZÀ-Ý][\w'’.-]* (?:\s[A-ZÀ-Ý][\w'’.-]*)*

  # A bulletin's code.
  - '[A-Z]{4}\d\d \s [A-Z]{4} \s \d{6} (?:\s[A-Z]{3})?'

joins:
  # The dot of "a.m." looks like a full stop before a time zone.
  - first: '(?i).*\d \s [ap]\.m\.$'
    second: '[A-Z][SD]T\b'
