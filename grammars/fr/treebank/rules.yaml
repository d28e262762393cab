# From corrected Sequoia trees to AB derivations, after Sandillon-Rezer 2013, chapter 3.
# The first rule that matches is applied. See docs/treebank.md.
format: 1

rules:
  only child: _:T [x] => x:T

  # Punctuation
  nominal text: TEXT:txt [s=Sint[a=aside* x=NP b=aside*] p] => NP[a x b]:np p:np\txt
  text: TEXT:txt [s p] => s:s p:s\txt
  brackets: PAREN:T [o x c] => {o:(T/pf)/@x x:@x} c:pf

  # Coordination
  # un vin rouge [et fruité]
  further noun modifier: COORD:n\n [c=CC|PONCT x=noun_modifier] => c:(n\n)/(n\n) x:n\n
  further name modifier: COORD:np\np [c=CC|PONCT x=noun_modifier] => c:(np\np)/(n\n) x:n\n
  further clause modifier: COORD:s\s [c=CC|PONCT x=PP|Ssub|VPinf] => c:(s\s)/(s\s) x:s\s
  further noun: COORD:n\n [c=CC|PONCT x=NP[a=qualifier* h=noun r*]] => c:(n\n)/n NBAR[a h r]:n
  further noun phrase: COORD:np\np [c=CC|PONCT x=NP] => c:(np\np)/np x:np
  further sentence: COORD:s\s [c=CC|PONCT x=Sint] => c:(s\s)/s x:s
  mark before a conjunction: COORD:A\A [p=PONCT c=CC r+] => p:(A\A)/(A\A) ^[c r]:A\A
  conjunction: COORD:A\A [c=CC|PONCT r+] => c:(A\A)/A CONJ[r]:A
  # [Mais] il pleut
  opening conjunction: COORD:T [c=CC r+] => c:T/T CONJ[r]:T
  bare conjunct: COORD:T [r+] => CONJ[r]:T

  # What introduces a clause
  coordinated subordinates: Ssub|Srel:T [a+ x=COORD[k+ y=Ssub|Srel r*]] => ^[a]:T x:T\T
  coordinated marked infinitives: VPinf:T [a+ x=COORD[k+ y=VPinf[p=P v+] r*]] => ^[a]:T x:T\T
  # [même] si, [notamment] pour
  before a marker: Ssub|VPinf|VPpart:T [m=adverb|aside c=CS|P r+] => m:T/T ^[c r]:T
  # plus grand [que Paul]
  comparison: Ssub:T [c=CS x=NP|PP|AP|ADJ|ADV|VPinf|VPpart] => c:T/@x x:@x
  complementiser: clause:T [c=CS r+] => c:T/s Sint[r]:s
  marked infinitive: clause:T [p=P a=!verb* v=VINF r*] => p:T/(np\s_i) VPinf[a v r]:np\s_i
  gerund: clause:T [p=P a=!verb* v=VPR|VPP r*] => p:T/(np\s_p) PART[a v r]:np\s_p
  subject relative: Srel:T [w=NP-SUJ r+] => w:T/(np\s) VP[r]:np\s
  object relative: Srel:T [w=NP-OBJ|NP-ATS r+] => w:T/(s/np) GAP[r]:s/np
  oblique relative: Srel:T [w=NP|PP|wh r+] => w:T/s Sint[r]:s

  # The clause, from the outside in
  # il entre [et s'assoit]
  shared subject: clause:T [s=subject a+ x=COORD[k=!subject|verb+ v=finite r*] b=aside*]
    => s:np VP[a x b]:np\T
  opening before a shared subject: >-
    clause:T [m=!not_adjunct l=!verb* s=subject a+ x=COORD[k=!subject|verb+ v=finite r*] b=aside*]
    => m:T/T ^[l s a x b]:T
  closing adjunct: clause:T [a=!verb* v=verb b* m=!not_adjunct] => ^[a v b]:T m:T\T
  opening adjunct: clause:T [m=!not_adjunct a=!verb* v=verb b*] => m:T/T ^[a v b]:T
  subject of a sentence: clause:s [s=subject a=!verb* v=verb b*] => s:np VP[a v b]:np\s
  subject: clause:T [s=subject a=!verb* v=verb b*] => s:np VN[a v b]:np\T
  reflexive: clause:T [c=CLR r+] => c:cl_r VN[r]:cl_r\T
  # il [la] mange; [que] fais-tu
  fronted complement: clause:T [x=complement a=!verb* v=verb b*] => x:T/(T/@x) VN[a v b]:T/@x
  # a-t-il mangé
  inverted auxiliary: clause:T [v=verb s=CLS m=!not_adjunct* p=VPP r*]
    => {v:(T/(np\s_p))/np s:np} PART[m p r]:np\s_p
  # il l'[a] mangée: the auxiliary hands on the place of the clitic
  auxiliary with a gap: clause:(np\R)/A [v=verb m=!not_adjunct* p=VPP r*]
    => v:((np\R)/A)/((np\s_p)/A) VN[m p r]:(np\s_p)/A
  auxiliary: clause:T [v=verb m=!not_adjunct* p=VPP r*] => v:T/(np\s_p) PART[m p r]:np\s_p
  causative: clause:T [v=verb m=!not_adjunct* p=VINF r*] => v:T/(np\s_i) VPinf[m p r]:np\s_i
  complement: clause:T [a=!verb* v=verb b* x=complement|subject|CLR] => VN[a v b]:T/@x x:@x

  # Prepositional phrases
  # The comma of "de Paris, et de Lyon" stays with the noun, where its type is simple.
  mark after a prepositional phrase: PP:T [p=preposition x=NP[r+] m=PONCT] => ^[p ^x[r m]]:T
  after a prepositional phrase: PP:T [a+ x=COORD|aside] => ^[a]:T x:T\T
  before a preposition: PP:T [m=!preposition a=!preposition* p=preposition r*]
    => m:T/T ^[a p r]:T
  # du [marché]
  contracted article: PP:T [p=P+D x=NP[r+]] => p:T/n NBAR[r]:n
  contracted article in a flat phrase: PP:T [p=P+D r+] => p:T/n NBAR[r]:n
  # de [gestion]
  bare noun: PP:T [p=preposition x=NP[a=qualifier* h=NC r*]] => p:T/n NBAR[a h r]:n
  preposition: PP:T [p=preposition x] => p:T/@x x:@x
  flat prepositional phrase: PP:T [p=preposition r+] => p:T/np NP[r]:np

  # Noun phrases
  coordinated noun phrases: NP:np [a+ x=COORD[k+ y=NP r*]] => NP[a]:np x:np\np
  # [plus d'] informations
  quantifier: NP:T [q=ADV p=P r+] => {q:(T/n)/pp_de p:pp_de} NBAR[r]:n
  # [tous] les jours, [environ] dix jours
  predeterminer: nominal:T [m=!noun|determiner|NP a=!noun|NP* d=determiner r+] => m:T/T ^[a d r]:T
  # [deux ou trois] jours
  coordinated determiners: nominal:T [d=determiner c=COORD r+] => {d:T/n c:(T/n)\(T/n)} NBAR[r]:n
  determiner: nominal:T [d=determiner r+] => d:T/n NBAR[r]:n
  # Paul[, son frère]
  apposition: nominal|ASIDE:T [a+ p=PONCT x=NP] => ^[a]:T {p:(T\T)/np x:np}
  # [M.] Vianet
  title: NP:T [h=NC|NPP x=NPP+] => h:T/np NP[x]:np
  after a noun: nominal:T [a=!noun|NP* h=noun|NP b* m] => ^[a h b]:T m:T\T
  before a noun: nominal:T [m a=!noun|NP* h=noun|NP] => m:T/T ^[a h]:T

  # Adjective and adverb phrases
  after an adjective: AP|AdP:T [a+ m=COORD|aside] => ^[a]:T m:T\T
  degree: AP|AdP:T [m=adverb|PREF|aside a* h=ADJ|ADV|VPP r*] => m:T/T ^[a h r]:T
  # fier [de son fils]
  adjective's complement: AP|AdP:T [a+ x=PP|VPinf|Ssub] => HEAD[a]:T/@x x:@x
  # [la] plus grande
  superlative: AP|AdP:T [d=determiner|preposition r+] => d:T/T ^[r]:T

  # Phrases with no verb or noun of their own, such as headings and list items
  opening mark: _:T [m=aside|CC|adverb r+] => m:T/T ^[r]:T
  labelled item: _:T [a+ p=PONCT x=NP|Sint] => ^[a]:T {p:(T\T)/@x x:@x}
  juxtaposition: _:T [a+ m=phrase|aside|adverb|qualifier|noun] => ^[a]:T m:T\T
