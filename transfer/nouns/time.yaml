# English and French nouns: time.
format: 1

nouns:
  month: mois
  week: semaine
  year: an, année
