# English and French nouns: society.
format: 1

nouns:
  agreement, chord: accord
  angel: ange
  argument: dispute, argument
  army, military: armée
  attack: attaque
  authority: autorité
  battle: bataille
  ceremony: cérémonie
  citizen: citoyen, citoyenne
  committee: comité
  complaint: plainte
  court: tribunal
  crime: crime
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
  law: loi
  mayor: maire
  minister: ministre
  murder: meurtre
  nation: nation
  order: ordre, commande
  organization: organisation
  peace: paix
  permission: permission, autorisation
  police: police
  police officer: [policier, {fr: policière, cost: {fr-en: 1}}]
  policeman: {fr: policier, cost: {fr-en: 1}}
  politics, policy: politique
  population: population
  power: pouvoir, puissance
  president: président, présidente
  priest: prêtre
  prince: prince
  princess: princesse
  prisoner: prisonnier, prisonnière
  queen: reine
  religion: religion
  right: droit
  rule: règle
  safety, security: sécurité
  society: société
  soldier: soldat
  state: état
  support: soutien
  tradition: tradition
  trial, lawsuit: procès
  violence: violence
  war: guerre

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / police.n :number pl)"
    fr: "(x / police.n :number sg)"
