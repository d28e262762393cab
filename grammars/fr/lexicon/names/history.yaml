# French names: wars, treaties and other names from history and science.
format: 1

names:
  Dieu: m
  fisc américain: m the
  guerre de Corée: f the
  guerre de Sécession: f the
  guerre du Golfe: f the
  guerre du Vietnam: f the
  Hawaii: m place
  Kyôto: m place
  Léonard de Vinci: m human
  Mars: f place
  New-York: m place
  Noé: m human
  Parti démocrate: m the
  parti Démocrate: m the
  Parti républicain: m the
  Rubicon: m the
  Spoutnik: m
  île d'Elbe: f the place
