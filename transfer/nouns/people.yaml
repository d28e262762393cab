# English and French nouns: people.
format: 1

nouns:
  adult: adulte
  age: âge
  American: Américain, Américaine
  baby: bébé
  beginner: débutant, débutante
  birth: naissance
  boy: garçon
  boyfriend: petit ami
  Canadian: Canadien, Canadienne
  child: enfant
  childhood: enfance
  coward: lâche
  criminal: criminel
  crowd: foule
  death: mort, décès
  enemy: ennemi
  Englishman: Anglais homme
  first name: prénom
  foreigner: étranger, étrangère
  Frenchman: Français homme
  friend: ami, amie, copain, copine
  genius: génie
  gentleman: monsieur, gentleman
  girl: fille
  girlfriend: petite amie
  group: groupe
  guest: invité, invitée
  guy: type homme, gars, mec
  hero: héros
  heroine: héroïne
  idiot, fool: idiot, idiote, imbécile
  kid: [{fr: enfant, cost: {fr-en: 1}}, gamin, gosse, gamine]
  lady: dame
  liar: menteur, menteuse
  life, lifetime: vie
  man: homme
  member: membre
  name: nom
  neighbor: voisin, voisine
  partner: partenaire
  passenger: passager, passagère
  people: gens
  person: personne
  stranger: inconnu, inconnue
  survivor: survivant
  suspect: suspect
  teenager: adolescent, adolescente
  thief: voleur, voleuse
  tourist: touriste
  user: utilisateur, utilisatrice
  victim: victime
  visitor: visiteur
  volunteer: volontaire, bénévole
  witness: témoin
  woman: femme
  youth: jeunesse
