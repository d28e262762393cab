# Nouns that are feminine in French because they are said of a woman.
format: 1

rules:
  # The bonus outweighs the preference for a noun's masculine, which is the commoner form.
  - en: "(y)"
    fr: "(y :sex female)"
    mainly: en-fr
    cost: -3.5
    if_en:
      - "(y :class human :number sg)"
      - "(v / be.v|become.v|remain.v :ARG1 (s / she.pron|mother.n|sister.n|wife.n|daughter.n|\
        aunt.n|grandmother.n|girl.n|woman.n|girlfriend.n|mom.n|niece.n|granddaughter.n|lady.n|\
        grandma.n) :ARG2 y)"
  - en: "(y)"
    fr: "(y :sex female)"
    mainly: en-fr
    cost: -3.5
    if_en:
      - "(y :class human :number sg)"
      - "(v / be.v|become.v|remain.v :ARG1 (s / \"Mary\"|\"Marie\"|\"Alice\"|\"Jane\"|\"Susan\"|\
        \"Nancy\"|\"Lucy\"|\"Ann\"|\"Kate\"|\"Emily\"|\"Betty\"|\"Maria\") :ARG2 y)"
  - en: "(y)"
    fr: "(y :sex female)"
    mainly: en-fr
    cost: -3.5
    if_en:
      - "(y :class human :number sg)"
      - "(v :ARG1 (s / she.pron|mother.n|sister.n|wife.n|daughter.n|aunt.n|grandmother.n|girl.n|\
        woman.n|girlfriend.n|mom.n|niece.n|granddaughter.n|lady.n|grandma.n) :ARG1-of (p / \
        as.prep :ARG2 y))"
    unless_en: "(v :ARG2 (o :class human|pronoun))"
  - en: "(y)"
    fr: "(y :sex female)"
    mainly: en-fr
    cost: -3.5
    if_en:
      - "(y :class human :number sg)"
      - "(s / she.pron|mother.n|sister.n|wife.n|daughter.n|aunt.n|grandmother.n|girl.n|woman.n|\
        girlfriend.n|mom.n|niece.n|granddaughter.n|lady.n|grandma.n :apposition y)"

  # Feminines to take when one is asked for.
  - {en: "(x / adolescent.n)", fr: "(x / adolescente.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / commander.n)", fr: "(x / commandante.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / lieutenant.n)", fr: "(x / lieutenante.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / sergeant.n)", fr: "(x / sergente.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / university_student.n)", fr: "(x / étudiante.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / westerner.n)", fr: "(x / occidentale.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / goalkeeper.n)", fr: "(x / gardienne_de_but.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / goalie.n)", fr: "(x / gardienne_de_but.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / amateur.n)", fr: "(x / amatrice.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / host.n)", fr: "(x / hôtesse.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / local.n)", fr: "(x / habitante.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / newcomer.n)", fr: "(x / nouvelle_venue.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / outsider.n)", fr: "(x / étrangère.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / bystander.n)", fr: "(x / passante.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / godparent.n)", fr: "(x / marraine.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / grandchild.n)", fr: "(x / petite-fille.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / shopper.n)", fr: "(x / cliente.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / bartender.n)", fr: "(x / barmaid.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / chairman.n)", fr: "(x / présidente.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / employer.n)", fr: "(x / employeuse.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / supervisor.n)", fr: "(x / superviseuse.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / butcher.n)", fr: "(x / bouchère.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / engineer.n)", fr: "(x / ingénieure.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / hunter.n)", fr: "(x / chasseuse.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / mechanic.n)", fr: "(x / mécanicienne.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / drummer.n)", fr: "(x / batteuse.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / principal.n)", fr: "(x / directrice.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / sinner.n)", fr: "(x / pécheresse.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / superhero.n)", fr: "(x / super-héroïne.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / felon.n)", fr: "(x / criminelle.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / biker.n)", fr: "(x / motarde.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / heir.n)", fr: "(x / héritière.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / entrepreneur.n)", fr: "(x / entrepreneuse.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / investor.n)", fr: "(x / investisseuse.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / suspect.n)", fr: "(x / suspecte.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / user.n)", fr: "(x / utilisatrice.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / robber.n)", fr: "(x / voleuse.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / actor.n)", fr: "(x / actrice.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / poet.n)", fr: "(x / poétesse.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / mail_carrier.n)", fr: "(x / factrice.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / thinker.n)", fr: "(x / penseuse.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / show_off.n)", fr: "(x / frimeuse.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / stuntman.n)", fr: "(x / cascadeuse.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / moron.n)", fr: "(x / crétine.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / bore.n)", fr: "(x / raseuse.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / soldier.n)", fr: "(x / soldate.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / magistrate.n)", fr: "(x / magistrate.n)", mainly: en-fr, cost: 1.5}
  - {en: "(x / prosecutor.n)", fr: "(x / procureure.n)", mainly: en-fr, cost: 1.5}
