# English and French nouns: people.
format: 1

nouns:
  adult: adulte
  age: [âge, {fr: époque, cost: {fr-en: 3}}]
  American: Américain, Américaine
  baby: bébé
  beginner: débutant, débutante
  birth: naissance
  boy: garçon
  boyfriend: [petit ami, {fr: copain, cost: {fr-en: 1}}, petit copain]
  Canadian: Canadien, Canadienne
  child: enfant
  childhood: enfance
  coward: [lâche, {fr: poule mouillée, mainly: fr-en}, {fr: trouillard, mainly: fr-en}]
  criminal: criminel, criminelle
  crowd, mob: foule
  death: mort, décès
  enemy: ennemi, ennemie
  Englishman: Anglais homme
  first name: prénom
  foreigner: étranger, étrangère
  Frenchman: Français homme
  friend: ami, amie, copain, copine
  genius: génie
  gentleman: monsieur, gentleman
  girl: [fille, {fr: jeune fille, mainly: fr-en}]
  girlfriend: [petite amie, {fr: copine, cost: {fr-en: 1}}, petite copine]
  group: groupe
  guest: invité, invitée, convive
  guy: type homme, gars, mec
  hero: héros
  heroine: héroïne
  idiot, fool: idiot, idiote, imbécile
  kid: [{fr: enfant, cost: {fr-en: 1}}, gamin, gosse, gamine, môme]
  lady: [dame, {fr: femme, mainly: en-fr}]
  liar: menteur, menteuse
  life, lifetime, living: vie
  man: [homme, {fr: type homme, mainly: en-fr}]
  member, limb: membre
  name: [nom, {fr: prénom, cost: {fr-en: 1}}]
  neighbor: voisin, voisine
  partner: partenaire
  passenger: passager, passagère
  people, folks: gens
  person: personne
  stranger:
    - inconnu
    - inconnue
    - {fr: étranger, cost: {fr-en: 2}}
    - {fr: étrangère, cost: {fr-en: 1}}
  survivor: survivant, survivante
  suspect: suspect
  teenager: adolescent, adolescente
  thief: voleur, voleuse
  tourist: touriste
  user: utilisateur, utilisatrice
  victim, casualty: victime
  visitor: visiteur, visiteuse
  volunteer: volontaire, bénévole
  witness: témoin
  woman: femme
  youth: jeunesse
