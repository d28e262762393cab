# The labels of the Sequoia treebank, and their types. See docs/treebank.md.
# TEXT, VP, PART, GAP, NBAR, HEAD, CONJ, PAREN and ASIDE are made by the corrections and the rules.
format: 1

# s_i and s_p are infinitive and participial, cs has a complementiser, pf closes a bracket.
atoms: txt s s_i s_p cs np n pp pp_a pp_de cl_r pf

sets:
  finite: V VS VIMP
  verb: finite VINF VPP VPR
  clause: SENT Sint Ssub Srel VPinf VPpart VP VN PART GAP CONJ ASIDE
  nominal: NP NBAR
  noun: NC NPP ET PRO PROWH PROREL
  determiner: DET DETWH
  preposition: P P+D P+PRO
  adverb: ADV ADVWH AdP
  subject: -SUJ CLS
  complement: -OBJ -OBJ::OBJ -A_OBJ -DE_OBJ -P_OBJ -ATS -ATO
  aside: PONCT PAREN I
  qualifier: ADJ ADJWH AP PREF
  noun_modifier: AP ADJ PP Srel VPpart
  phrase: NP PP AP AdP Srel Ssub Sint VPinf VPpart COORD
  not_adjunct: verb subject complement CLR
  wh: PROREL PROWH ADVWH

roots:
  TEXT: txt
  _: s

# The first line that holds a label gives its type as an argument.
arguments:
  CLR: cl_r
  PP-A_OBJ CLO-A_OBJ: pp_a
  PP-DE_OBJ CLO-DE_OBJ: pp_de
  PP CLO-P_OBJ ADV-P_OBJ ADVWH-P_OBJ AdP-P_OBJ: pp
  VPinf VINF: np\s_i
  VPpart-ATS VPpart-ATO AP ADJ adverb Srel: n\n
  VPpart VPP VPR VN: np\s_p
  Ssub: cs
  SENT Sint: s
  NBAR NC: n
  _: np
