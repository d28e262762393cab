# English and French nouns: vehicles.
format: 1

nouns:
  accelerator: accélérateur
  airbag: airbag
  anchor: ancre
  back seat: [banquette arrière, siège arrière, {fr: siège de derrière, mainly: fr-en}]
  barge: péniche
  blimp, airship: dirigeable
  bulldozer: bulldozer
  bumper: pare-chocs
  buoy: bouée
  cable car: téléphérique
  canoe: canoë
  car accident: accident de voiture
  caravan: caravane
  carburetor: carburateur
  carriage: [{fr: voiture, cost: {fr-en: 1}}, {fr: wagon, cost: {fr-en: 1}}, calèche]
  clutch: embrayage
  cockpit: cockpit
  compartment: compartiment
  convertible: décapotable
  crane: grue
  dashboard: tableau de bord
  diesel: diesel, gazole
  express, express train: express
  ferry: ferry
  fire engine, fire truck: camion de pompiers
  flat tire:
    - pneu crevé
    - crevaison
    - {fr: pneu à plat, mainly: fr-en}
    - {fr: pneu dégonflé, mainly: fr-en}
  gear: [{fr: équipement, cost: {fr-en: 1}}, {fr: vitesse, cost: {fr-en: 1}}, engrenage]
  glider: planeur
  glove compartment: boîte à gants
  handlebar: guidon
  hood: capot, capuche
  horn: klaxon, corne, cor
  hot-air balloon: montgolfière
  hull: coque
  ignition: [{fr: contact, cost: {fr-en: 2}}, allumage]
  jeep: jeep
  jet: jet
  kayak: kayak
  kerosene: kérosène
  license plate: plaque d'immatriculation
  life jacket: gilet de sauvetage
  lifeboat: canot de sauvetage, canot
  limousine, limo: limousine
  liner: paquebot
  locomotive: locomotive
  mast: mât
  moped: mobylette
  mountain bike: VTT
  oar, paddle: rame, pagaie
  pedal: pédale
  pickup, pickup truck: {fr: camionnette, cost: {fr-en: 1}}
  propeller: hélice
  radiator: {fr: radiateur, cost: {fr-en: 1}}
  rail: rail
  rearview mirror: rétroviseur
  rowboat: barque
  rudder: gouvernail
  sailboat: voilier
  scooter: scooter, trottinette
  sedan: berline
  snowmobile: motoneige
  spare part: pièce de rechange
  spare tire: roue de secours
  sports car: voiture de sport
  tanker: pétrolier
  tow truck: dépanneuse
  traffic accident:
    - accident de la circulation
    - accident de la route
    - {fr: accident de circulation, mainly: fr-en}
  tram, streetcar: tramway, tram
  tricycle: tricycle
  unicycle: monocycle
  used car: voiture d'occasion
  vessel:
    - {fr: vaisseau, cost: {fr-en: 1}}
    - {fr: navire, cost: {fr-en: 1}}
    - {fr: récipient, cost: {fr-en: 1}}
  wagon: [wagon, {fr: chariot, cost: {fr-en: 2}}]
  wiper: essuie-glace
  yacht: yacht
