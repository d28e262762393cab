# French names: wars, treaties and other names from history and science.
format: 1

names:
  Afrique du sud: f the en place
  Amérique du nord: f the en place
  Amérique du sud: f the en place
  Christophe Colomb: m human
  Cinquième Avenue: f the place
  Corée du nord: f the en place
  Corée du sud: f the en place
  Dieu: m
  fisc américain: m the
  guerre de Corée: f the
  guerre de Sécession: f the
  guerre du Golfe: f the
  guerre du Vietnam: f the
  Hanovre: m place
  Hawaii: m place
  Hudson: m the place
  Kyôto: m place
  Léonard de Vinci: m human
  Mars: f place
  New-York: m place
  Noé: m human
  Parti démocrate: m the
  parti Démocrate: m the
  Parti républicain: m the
  Père-Noël: m the human
  Rubicon: m the
  Spoutnik: m
  île d'Elbe: f the place
