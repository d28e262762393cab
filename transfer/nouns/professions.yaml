# English and French nouns: professions.
format: 1

nouns:
  accountant, bookkeeper: comptable
  adviser, counselor: conseiller, conseillère
  agent: [agent, {fr: imprésario, mainly: fr-en}]
  apprentice: apprenti, apprentie
  archaeologist: archéologue
  banker: banquier, banquière
  barber: [{fr: coiffeur, cost: {fr-en: 1}}, {fr: coiffeuse, cost: {fr-en: 1}}, barbier]
  bartender: barman
  biologist: biologiste
  bodyguard: garde du corps
  businessman: homme d'affaires
  carpenter: charpentier, menuisier
  chairman: {fr: président, cost: {fr-en: 1}}
  chef: [{fr: chef, cost: {fr-en: 3}}, chef cuisinier]
  clerk: [{fr: employé, cost: {fr-en: 1}}, {fr: employée, cost: {fr-en: 1}}, greffier]
  cop: flic
  critic: critique personne
  detective: [détective, {fr: inspecteur, cost: {fr-en: 1}}, inspectrice]
  diplomat: diplomate
  electrician: électricien, électricienne
  employer: employeur
  firefighter, fireman: pompier
  florist: fleuriste
  foreman: contremaître
  gardener: jardinier, jardinière
  governor: gouverneur
  hairdresser: [coiffeur, coiffeuse, {fr: barbier, cost: {fr-en: 1}}]
  interpreter: interprète
  magician: magicien, magicienne
  maid: femme de chambre, bonne, servante
  mailman, factor, postman: facteur
  novelist: romancier, romancière
  officer: [officier, {fr: agent, cost: {fr-en: 2}}]
  peasant: paysan, paysanne
  pharmacist: pharmacien, pharmacienne
  photographer: photographe
  physicist: physicien, physicienne
  plumber: plombier
  politician: politicien, politicienne, homme politique
  programmer: programmeur, programmeuse
  psychologist: psychologue
  representative: représentant, représentante
  salesman: vendeur
  servant: serviteur, domestique
  spy: espion, espionne
  supervisor: superviseur, supérieur
  surgeon: chirurgien, chirurgienne
  veterinarian, vet: vétérinaire
