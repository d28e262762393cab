# English and French nouns: rooms.
format: 1

nouns:
  bar of soap: savonnette
  bath towel: serviette de bain
  bathroom scale: pèse-personne
  beauty parlor:
    - {fr: salon de beauté, cost: {fr-en: 1}}
    - {fr: institut de beauté, cost: {fr-en: 1}}
  beauty salon: salon de beauté, institut de beauté
  bottom drawer: tiroir du bas
  bunch of keys: trousseau de clés
  bunk bed: lit superposé
  bus station: gare routière
  candy store: confiserie, magasin de bonbons
  capital city: {fr: capitale, mainly: en-fr}
  cardboard box: boîte en carton
  central heating: chauffage central
  changing room: cabine d'essayage
  city center: {fr: centre-ville, mainly: en-fr}
  clothing store: magasin de vêtements
  coat hook: patère
  coffee cup: tasse à café
  concert hall: salle de concert
  conference room: salle de conférence
  cookie jar: boîte à biscuits
  country house: maison de campagne
  deathbed: lit de mort
  deck chair: chaise longue
  do-it-yourself: bricolage
  door handle: poignée de porte
  double bed: lit double
  double room: chambre double
  dressing room: {fr: loge, mainly: en-fr}
  electric bill: facture d'électricité
  electricity bill: {fr: facture d'électricité, cost: {fr-en: 1}}
  file cabinet: {fr: classeur, mainly: en-fr}
  filing cabinet: {fr: classeur, mainly: en-fr}
  fire alarm: alarme incendie
  fire escape: escalier de secours
  fire hydrant: {fr: bouche d'incendie, mainly: en-fr}
  fitting room: {fr: cabine d'essayage, cost: {fr-en: 1}}
  flower shop: {fr: fleuriste, mainly: en-fr}
  flush: chasse d'eau
  front row: premier rang
  front yard: {fr: jardin, mainly: en-fr}
  garbage bag: sac poubelle
  gift shop: boutique de souvenirs
  household appliance: appareil ménager
  household chore: tâche ménagère
  jail cell: {fr: cellule, mainly: en-fr}
  jewelry store: bijouterie
  ladies' room: toilettes pour dames
  laundry room: buanderie
  lawn chair: chaise de jardin
  light switch: {fr: interrupteur, mainly: en-fr}
  main street: rue principale
  medicine cabinet: armoire à pharmacie
  meeting room: salle de réunion
  men's room: toilettes pour hommes
  moat: douve
  next door neighbor: voisin d'à côté
  next-door neighbor: {fr: voisin d'à côté, cost: {fr-en: 1}}
  non-smoking area: {fr: zone non-fumeurs, cost: {fr-en: 1}}
  non-smoking section: zone non-fumeurs
  nuclear plant: {fr: centrale nucléaire, cost: {fr-en: 1}}
  nuclear power plant: centrale nucléaire
  one-way street: rue à sens unique
  operating room: salle d'opération
  paper napkin: serviette en papier
  paperweight: presse-papiers
  park bench: banc public
  pet shop: animalerie
  pet store: {fr: animalerie, cost: {fr-en: 1}}
  place of worship: lieu de culte
  port city: {fr: ville portuaire, cost: {fr-en: 1}}
  port town: ville portuaire
  power cut:
    - {fr: coupure de courant, cost: {fr-en: 2}}
    - {fr: coupure d'électricité, cost: {fr-en: 2}}
    - {fr: panne d'électricité, cost: {fr-en: 2}}
  power failure:
    - {fr: coupure de courant, cost: {fr-en: 1}}
    - {fr: coupure d'électricité, cost: {fr-en: 1}}
    - {fr: panne d'électricité, cost: {fr-en: 1}}
  power outage: coupure de courant, coupure d'électricité, panne d'électricité
  prison cell: {fr: cellule, mainly: en-fr}
  radio station: station de radio
  reading room: salle de lecture
  rooftop: {fr: toit, mainly: en-fr}
  running water: eau courante
  school building: bâtiment scolaire
  shopping bag: sac à provisions
  single room: chambre simple
  ski resort: station de ski
  small town: [{fr: bourgade, mainly: fr-en}, {fr: bourg, mainly: fr-en}]
  souvenir shop: {fr: boutique de souvenirs, cost: {fr-en: 1}}
  staff room: {fr: salle des professeurs, cost: {fr-en: 1}}
  street corner: coin de la rue
  subway station: station de métro
  summer camp: colonie de vacances
  tea set: service à thé
  teachers' room: salle des professeurs
  tearoom: salon de thé
  telephone booth: {fr: cabine téléphonique, mainly: en-fr}
  television channel:
    - {fr: chaîne de télévision, cost: {fr-en: 3}}
    - {fr: chaîne de télé, cost: {fr-en: 3}}
  television station:
    - {fr: chaîne de télévision, cost: {fr-en: 2}}
    - {fr: chaîne de télé, cost: {fr-en: 2}}
  theme park: parc à thème
  top drawer: tiroir du haut
  top floor: dernier étage
  top shelf: étagère du haut
  town center: {fr: centre-ville, mainly: en-fr}
  toy store: magasin de jouets
  trash bag: {fr: sac poubelle, cost: {fr-en: 1}}
  tree house: cabane dans les arbres
  TV channel: [{fr: chaîne de télévision, cost: {fr-en: 1}}, {fr: chaîne de télé, cost: {fr-en: 1}}]
  TV station: chaîne de télévision, chaîne de télé

rules:
  - {en: "(x / men's_room.n :number sg)", fr: "(x / toilettes_pour_hommes.n :number pl)"}
  - {en: "(x / ladies'_room.n :number sg)", fr: "(x / toilettes_pour_dames.n :number pl)"}
