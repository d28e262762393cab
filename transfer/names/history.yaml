# English and French names: wars, treaties and other names from history and science.
format: 1

names:
  Antarctic: {fr: Antarctique, mainly: en-fr}
  Christopher Columbus: Christophe Colomb
  Civil War: guerre de Sécession
  Democratic Party: [Parti démocrate, {fr: parti Démocrate, mainly: fr-en}]
  Elba: île d'Elbe
  Fifth Avenue: Cinquième Avenue
  God: Dieu
  Gulf War: guerre du Golfe
  Hanover: Hanovre
  Hawaii: {fr: Hawaii, mainly: fr-en}
  Hudson River: Hudson
  IRS: fisc américain
  Korean War: guerre de Corée
  Kyoto: {fr: Kyôto, mainly: fr-en}
  Leonardo da Vinci: Léonard de Vinci
  Mars: Mars
  New York: {fr: New-York, mainly: fr-en}
  Noah: Noé
  North America: {fr: Amérique du nord, mainly: fr-en}
  North Korea: {fr: Corée du nord, mainly: fr-en}
  Republican Party: Parti républicain
  Rubicon: Rubicon
  Santa Claus: {fr: Père-Noël, mainly: fr-en}
  South Africa: {fr: Afrique du sud, mainly: fr-en}
  South America: {fr: Amérique du sud, mainly: fr-en}
  South Korea: {fr: Corée du sud, mainly: fr-en}
  Sputnik: Spoutnik
  Vietnam War: guerre du Vietnam
  World War One: {fr: Première Guerre mondiale, mainly: en-fr}
  World War Two: {fr: Seconde Guerre mondiale, mainly: en-fr}
