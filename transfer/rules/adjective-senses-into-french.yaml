# Adjectives in the senses that a subject or a verb calls for, into French.
format: 1

rules:
  - en: "(x / done.adj :tense present :ARG1 s)"
    fr: "(x / finir.v :tense past :ARG1 s)"
    mainly: en-fr
    cost: -2.5
    if_en: "(s :class human)"
    unless_en: "(x :ARG1-of (p / with.prep))"
  - en: "(x / correct.adj)"
    fr: "(x / avoir_raison.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG1 (k :class human))"
      - "(x :tense t)"
  - {en: "(x / mad.adj)", fr: "(x / fou.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1-of (p / on_the_part_of.prep))"}
  - {en: "(x / mad.adj)", fr: "(x / fou.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / idea.n|scientist.n|plan.n|dog.n))"}
  - en: "(x / awkward.adj)"
    fr: "(x / mal_à_l'aise.adj)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG1 (k :class human))"
      - "(w / feel.v :ARG2 x)"
  - en: "(x / wonderful.adj)"
    fr: "(x / en_pleine_forme.adv)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG1 (k / i.pron))"
      - "(w / feel.v :ARG2 x)"
  - en: "(x / terrific.adj)"
    fr: "(x / en_pleine_forme.adv)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG1 (k / i.pron))"
      - "(w / feel.v :ARG2 x)"
  - {en: "(x / red.adj)", fr: "(x / roux.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / beard.n|hair.n|mustache.n))"}
  - en: "(x / final.adj)"
    fr: "(x / définitif.adj)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :tense t)"
      - "(x :ARG1 (k / sale.n|decision.n|answer.n|verdict.n|judgment.n|result.n))"
  - {en: "(x / legal.adj)", fr: "(x / juridique.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (k / advice.n|action.n|term.n|system.n|aid.n|department.n|adviser.n|\
       problem.n))"}
  - {en: "(x / light.adj)", fr: "(x / clair.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (k / color.n|blue.n|green.n|skin.n|hair.n))"}
  - en: "(x / loaded.adj)"
    fr: "(x / plein_aux_as.adj)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG1 (k :class human))"
      - "(x :tense t)"
    unless_en:
      - "(x :ARG2 y)"
      - "(x :ARG1-of (p / *.prep))"
  - {en: "(x / worn_out.adj)", fr: "(x / usé.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / shoe.n|tire.n|coat.n|clothes.n|carpet.n|jacket.n|sock.n|boot.n|\
       jeans.n|battery.n))"}
  - {en: "(x / vigorous.adj)", fr: "(x / animé.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / debate.n|discussion.n))"}
  - {en: "(x / big.adj)", fr: "(x / gros.adj)", mainly: en-fr, cost: -0.9,
     if_en: "(x :ARG1 (k / money.n|mistake.n|problem.n))"}
  - {en: "(x / sleepy.adj)", fr: "(x / endormi.adj)", mainly: en-fr, cost: -0.7,
     if_en: "(w / look.v|sound.v :ARG2 x)"}
  - en: "(x / missing.adj)"
    fr: "(x / manquer.v)"
    mainly: en-fr
    cost: -0.9
    if_en:
      - "(x :tense t)"
      - "(x :ARG1 (k / page.n|piece.n|button.n|part.n))"
  - {en: "(x / happy.adj)", fr: "(x / content.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1-of (p / about.prep|with.prep))"}
  - {en: "(x / unhappy.adj)", fr: "(x / mécontent.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1-of (p / about.prep|with.prep))"}
  - {en: "(x / serious.adj)", fr: "(x / sérieux.adj)", mainly: en-fr, cost: -0.5,
     if_en: "(x :ARG1 (k :class human))"}
  - {en: "(x / excited.adj)", fr: "(x / enthousiaste.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (k :class human))",
     unless_en: "(x :ARG2 y)"}
  - {en: "(x / terrible.adj)", fr: "(x / horrible.adj)", mainly: en-fr, cost: -0.5,
     if_en: "(x :ARG1 (k / experience.n|headache.n|hangover.n|smell.n|taste.n|dream.n|\
       nightmare.n))"}
  - {en: "(x / thoughtful.adj)", fr: "(x / gentil.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1-of (p / on_the_part_of.prep))"}
  - {en: "(x / outside.adj)", fr: "(x / extérieur.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / advice.n|help.n|world.n|influence.n))"}
