# English and French nouns: society.
format: 1

nouns:
  agreement: accord, entente
  angel: ange
  argument: [dispute, argument, {fr: prise de bec, mainly: fr-en}]
  army, military: armée
  attack: attaque
  authority: autorité
  battle: bataille
  ceremony: cérémonie
  citizen: citoyen, citoyenne
  committee: comité
  complaint: plainte, réclamation
  court: [tribunal, {fr: cour, cost: {fr-en: 2}}]
  crime: [crime, {fr: criminalité, mainly: fr-en}]
  crisis: crise
  culture: culture
  danger: danger
  election: élection
  favor: faveur
  fight: combat, bagarre
  freedom, liberty: liberté
  ghost: fantôme
  god: dieu
  government: gouvernement
  help: aide, secours
  investigation: enquête
  judge: juge
  justice: justice
  king: roi
  law: [loi, {fr: droit, cost: {fr-en: 1}}]
  mayor: maire
  minister: ministre
  murder: meurtre
  nation: nation
  order:
    - ordre
    - commande
    - fr: commande
      if_en: "(v / place.v|take.v|cancel.v :ARG2 x)"
      mainly: en-fr
      cost: -3
  organization: organisation
  peace: paix
  permission: permission, autorisation
  police: police
  police officer:
    - {fr: policier, cost: {fr-en: 1}}
    - {fr: policière, cost: {fr-en: 1}}
    - {fr: officier de police, mainly: fr-en}
  policeman: [policier, {fr: agent, cost: {fr-en: 1}}, agent de police]
  politics, policy: politique
  population: population
  power:
    - pouvoir
    - puissance
    - {fr: courant, cost: {fr-en: 1}}
    - {fr: énergie, cost: {fr-en: 1}}
    - {fr: électricité, cost: {fr-en: 1}}
  president: président, présidente
  priest: prêtre
  prince: prince
  princess: princesse
  prisoner: prisonnier, prisonnière
  queen: reine
  religion: religion
  right: droit
  rule: règle, règlement
  safety: sécurité, sûreté
  security: {fr: sécurité, cost: {fr-en: 1}}
  society: {fr: société, cost: {fr-en: 1}}
  soldier: [soldat, {fr: militaire, mainly: fr-en}]
  state: état
  support: soutien, appui
  tradition: tradition
  trial, lawsuit: procès
  violence: violence
  war: guerre

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / police.n :number pl)"
    fr: "(x / police.n :number sg)"
