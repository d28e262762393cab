# Set phrases that must win over their words taken one by one, into French.
format: 1

rules:
  - {en: "(x / out_of_danger.adv)", fr: "(x / hors_de_danger.adv)", mainly: en-fr, cost: -2}
  - {en: "(x / in_any_case.adv)", fr: "(x / en_tout_cas.adv)", mainly: en-fr, cost: -1.5}
  - en: "(x / around_the_clock.adv)"
    fr: "(x / vingt-quatre_heures_sur_vingt-quatre.adv)"
    mainly: en-fr
    cost: -2
  - en: "(x / on_the_same_page.adv)"
    fr: "(x / sur_la_même_longueur_d'onde.adv)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (k :class human))"
  - {en: "(x / in_the_suburbs.adv)", fr: "(x / en_banlieue.adv)", mainly: en-fr, cost: -1}
  - {en: "(x / in_the_mountains.adv)", fr: "(x / à_la_montagne.adv)", mainly: en-fr, cost: -0.8}
  - {en: "(x / at_any_moment.adv)", fr: "(x / à_tout_moment.adv)", mainly: en-fr, cost: -1}
  - {en: "(x / at_any_time.adv)", fr: "(x / à_tout_moment.adv)", mainly: en-fr, cost: -1}
  - {en: "(x / at_that_time.adv)", fr: "(x / à_cette_époque.adv)", mainly: en-fr, cost: -0.9,
     if_en: "(v / be.v|live.v|work.v|have.v :ARG1-of x)"}
  - {en: "(x / at_that_time.adv)", fr: "(x / à_ce_moment-là.adv)", mainly: en-fr, cost: -0.8}
  - {en: "(x / on_your_stomach.adv)", fr: "(x / sur_le_ventre.adv)", mainly: en-fr, cost: -1.2,
     if_en: "(v / lie.v|lie_down.v|sleep.v :ARG1-of x)"}
  - {en: "(x / these_days.adv)", fr: "(x / ces_temps-ci.adv)", mainly: en-fr, cost: -1.2,
     unless_en: "(v :ARG1-of x :ARG1 (s :det indef|mass))"}
  - {en: "(x / in_the_country.adv)", fr: "(x / à_la_campagne.adv)", mainly: en-fr, cost: -1.3,
     if_en: "(v / live.v|grow_up.v|settle.v|house.n|life.n :ARG1-of x)"}
  - {en: "(x / on_his_way.adv)", fr: "(x / en_route.adv)", mainly: en-fr, cost: -1,
     if_en: "(x :tense t)"}
  - {en: "(x / on_my_way.adv)", fr: "(x / en_route.adv)", mainly: en-fr, cost: -1,
     if_en: "(x :tense t)"}
  - {en: "(x / on_her_way.adv)", fr: "(x / en_route.adv)", mainly: en-fr, cost: -1,
     if_en: "(x :tense t)"}
  - {en: "(x / on_our_way.adv)", fr: "(x / en_route.adv)", mainly: en-fr, cost: -1,
     if_en: "(x :tense t)"}
  - {en: "(x / on_their_way.adv)", fr: "(x / en_route.adv)", mainly: en-fr, cost: -1,
     if_en: "(x :tense t)"}
  - {en: "(x / out_of_breath.adj)", fr: "(x / essoufflé.adj)", mainly: en-fr, cost: -1.8}
  - {en: "(x / out_of_order.adj)", fr: "(x / en_panne.adj)", mainly: en-fr, cost: -1.8}
  - {en: "(x / out_of_fashion.adj)", fr: "(x / démodé.adj)", mainly: en-fr, cost: -1.8}
  - {en: "(x / on_the_way_to.prep)", fr: "(x / en_route_pour.prep)", mainly: en-fr, cost: -1.3,
     unless_en: "(x :ARG2 (y / work.n|school.n|home.n))"}
  - {en: "(x / junior_high_school.n)", fr: "(x / collège.n)", mainly: en-fr, cost: -1.5}
  - {en: "(x / sold_out.adj)", fr: "(x / épuisé.adj)", mainly: en-fr, cost: -1}
  - {en: "(x / right_now.adv)", fr: "(x / tout_de_suite.adv)", mainly: en-fr, cost: -1,
     if_en: "(v :ARG1-of x :mood imperative)"}
  - en: "(x / right_now.adv)"
    fr: "(x / tout_de_suite.adv)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(m / must.v|have_to.v|need.v|want.v :ARG2 (v :ARG1-of x))"
      - "(v / leave.v|go.v|finish.v|do.v|stop.v|come.v|start.v|call.v|talk.v)"
  - en: "(x / right_now.adv)"
    fr: "(x / tout_de_suite.adv)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(m / must.v|have_to.v :ARG1-of x :ARG2 v)"
      - "(v / leave.v|go.v|finish.v|do.v|stop.v|come.v|start.v|call.v|talk.v)"
  - {en: "(x / around.adv)", fr: "(x / dans_le_coin.adv)", mainly: en-fr, cost: -1.2,
     if_en: "(v / there_be.v|see.v|be.v|anyone.pron|live.v :ARG1-of x)"}
