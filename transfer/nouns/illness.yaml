# English and French nouns: illness.
format: 1

nouns:
  addiction: dépendance, addiction
  alcoholism: alcoolisme
  appendicitis: appendicite
  arthritis: arthrite
  asthma: asthme
  backache: mal de dos
  bleeding, hemorrhage: saignement, hémorragie
  blindness: cécité
  bronchitis: bronchite
  bump: bosse
  cavity: carie, cavité
  chickenpox: varicelle
  cholera: choléra
  cholesterol: cholestérol
  concussion: commotion cérébrale
  constipation: constipation
  cramp: crampe
  cut: [coupure, {fr: coupe, cost: {fr-en: 1}}, {fr: réduction, cost: {fr-en: 2}}]
  diabetes: diabète
  diarrhea: diarrhée
  disability, handicap: handicap
  disorder: [trouble, {fr: désordre, cost: {fr-en: 1}}]
  drunkenness: [ivresse, {fr: ébriété, mainly: fr-en}]
  earache: mal d'oreille
  food poisoning: intoxication alimentaire
  fracture: fracture
  germ: microbe, germe
  hay fever: rhume des foins
  heartburn: brûlure d'estomac
  indigestion: indigestion
  inflammation: inflammation
  insomnia: insomnie
  itch: démangeaison
  jet lag: décalage horaire
  leukemia: leucémie
  lump: [grosseur, {fr: morceau, cost: {fr-en: 3}}]
  malaria: paludisme
  measles: rougeole
  nervous breakdown: [dépression nerveuse, {fr: crise de nerfs, mainly: fr-en}]
  nosebleed: saignement de nez
  obesity: obésité
  overdose: overdose, surdose
  pandemic: pandémie
  paralysis: paralysie
  parasite: parasite
  plague: peste, fléau
  rash: éruption cutanée
  rheumatism: rhumatisme
  seasickness: mal de mer
  seizure: [{fr: crise, cost: {fr-en: 1}}, saisie]
  side effect: effet secondaire
  smallpox: variole
  sore throat: mal de gorge
  splinter: écharde
  sprain: entorse
  stroke: [{fr: attaque, cost: {fr-en: 1}}, AVC, {fr: coup, cost: {fr-en: 2}}]
  sunburn: coup de soleil
  swelling: gonflement, enflure
  syndrome: syndrome
  trauma: traumatisme
  tumor: tumeur
  ulcer: ulcère
  wart: verrue

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / heartburn.n :number sg)"
    fr: "(x / brûlure_d'estomac.n :number pl)"
  - en: "(x / heartburn.n :number sg :det mass)"
    fr: "(x / brûlure_d'estomac.n :number pl :det indef)"
