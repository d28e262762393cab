# English and French nouns: politics.
format: 1

nouns:
  activist: militant, militante, activiste
  alliance: {fr: alliance, cost: {fr-en: 1}}
  ambassador: ambassadeur, ambassadrice
  amendment: amendement
  anarchy: anarchie
  anthem: hymne
  aristocrat: aristocrate
  assembly: assemblée, assemblage
  asylum: asile
  ballot: scrutin, bulletin de vote
  baron: baron
  bureaucracy: bureaucratie
  capitalism: capitalisme
  censorship: censure
  census: recensement
  citizenship: citoyenneté
  city hall: [{fr: mairie, cost: {fr-en: 1}}, hôtel de ville]
  civilization: civilisation
  coalition: coalition
  colony: colonie
  commission: commission
  communism: communisme
  communist: communiste
  congress: congrès
  congressman, member of parliament: député, députée
  conservative: conservateur, conservatrice
  constitution: constitution
  consulate: consulat
  count noble, earl: comte
  countess: comtesse
  coup: coup d'État
  crown: couronne
  custom: coutume
  decree: décret
  defender, advocate: défenseur
  delegate: délégué, déléguée
  delegation: délégation
  democracy: démocratie
  democrat: démocrate
  demonstration: manifestation, démonstration
  demonstrator: [{fr: manifestant, cost: {fr-en: 1}}, {fr: manifestante, cost: {fr-en: 1}}]
  dictator: dictateur
  dictatorship: dictature
  diplomacy: diplomatie
  discrimination: discrimination
  duchess: duchesse
  duke: duc
  dynasty: dynastie
  embassy: ambassade
  emperor: empereur
  empire: empire
  empress: impératrice
  environmentalist: écologiste
  equality: égalité
  exile: exil
  fascism: fascisme
  federation: fédération
  feminism: féminisme
  feminist: féministe
  globalization: mondialisation
  homeland: patrie
  human right: droit de l'homme
  immigration: immigration
  independence: indépendance
  inequality: inégalité
  institution: institution
  kingdom: royaume
  league: ligue
  liberal: libéral
  lord: seigneur, lord
  majesty: majesté
  middle class: classe moyenne
  ministry: ministère
  monarch: [monarque, {fr: souverain, cost: {fr-en: 1}}]
  monarchy: monarchie
  nationalism: nationalisme
  nationality: nationalité
  Nazi: nazi
  nobility: noblesse
  nomination: nomination
  opposition: opposition
  oppression: oppression
  pact: pacte
  parliament: parlement
  patriot: patriote
  pharaoh: pharaon
  poll, survey: sondage
  presidency: présidence
  prime minister: premier ministre
  privilege: privilège
  propaganda: propagande
  protest: [protestation, {fr: manifestation, cost: {fr-en: 1}}]
  protester: [manifestant, manifestante, {fr: protestataire, mainly: fr-en}]
  public opinion: opinion publique
  racism: racisme
  rebellion: rébellion
  referendum: référendum
  reign: règne
  republic: république
  republican: républicain, républicaine
  revolt, uprising: révolte, soulèvement
  revolution: révolution
  revolutionary: révolutionnaire
  riot: émeute
  senate: sénat
  senator: sénateur, sénatrice
  settler: colon
  slavery: esclavage
  socialism: socialisme
  socialist: socialiste
  sovereignty: souveraineté
  statesman: homme d'État
  sultan: sultan
  summit, hilltop: {fr: sommet, cost: {fr-en: 1}}
  territory: territoire
  throne: trône
  town hall: [mairie, {fr: hôtel de ville, cost: {fr-en: 1}}]
  treaty: traité
  tyranny: tyrannie
  vice president: vice-président, vice-présidente
  vote: [vote, {fr: voix, cost: {fr-en: 1}}]
  voter: électeur, électrice
  wedding ring: alliance
  welfare: [{fr: bien-être, cost: {fr-en: 1}}, aide sociale]
  working class: classe ouvrière
