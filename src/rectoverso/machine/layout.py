"""How terms and records lie in the machine's flat arrays.

setup.py restates these constants as a C enum, so each must be a plain integer.
"""

# A cell is `value << 3 | tag`. The two tags that hold addresses come first.
TAG = 7
REF = 0  # A variable: free if it points to itself or to a SET.
STR = 1  # A structure: points to its HEADER, or to the structure that it was unified with.
ATOM = 2
INT = 3
SET = 4  # A variable limited to some of a domain's atoms: `mask << 8 | domain`.
HEADER = 5  # `functor << 20 | arity`, followed by the arguments.
MARK = 6  # Only while a term is frozen: where this cell's copy is.
NODE = 7  # A node of the form being generated.

MAX_CELLS = 33554432  # In one array.
RAISED = -1  # What a compiled function returns when it has raised an exception.
NIL = 2  # Atom 0.
ARITY_BITS = 20
ARITY_MASK = 1048575
DOMAIN_BITS = 8
DOMAIN_MASK = 255
MAX_DOMAIN_SIZE = 52
WORD_BITS = 60  # Of a bit set, in each of its cells.

# How two terms compare.
DISTINCT = 0
IDENTICAL = 1
UNDECIDED = 2

# Functors of goals. The first five have alternatives.
CALL = 0  # (procedure, head, result): through a table.
SOLVE = 1  # (procedure, head, result): straight through the clauses.
LEXICAL = 2  # (category, features, result, node)
TERMINAL = 3  # (word)
FACT = 4  # (node, label, value)
HINT = 5  # (node, label, value)
UNIFY = 6  # (left, right)
DIFFER = 7  # (left, right)
FREEZE = 8  # (tuple of terms to wait for, goal)
ANSWER = 9  # (table, head)
SHOW = 10  # (node, structure): only among a clause's items.
# Other functors.
TUPLE = 11
LINK = 12  # (first, rest)
ITEMS = 13  # (rule, goals in the order of their words)
FIRST_RECORD = 16  # Feature structures take the functors from here on.

# The program's header, at the bottom of the store. Cell 0 holds 0, which ends any list.
PROGRAM_SYMBOL_WORDS = 1
OUTLOOK_CLAUSES = 2  # How many there are; and so for the next two.
OUTLOOK_PREMISES = 3
OUTLOOK_ATOMS = 4
OUTLOOK_RECORDS = 5  # The address of a table by clause; and so for the next two.
OUTLOOK_OWNERS = 6
OUTLOOK_MISSING = 7  # How many premises the clause has.
OUTLOOK_WATCHERS = 8  # By premise, a list of the clauses that have it, which ends with -1.
OUTLOOK_OFFERS = 9  # By atom, a list of a premise, a count, and pairs of a slot and its values.
PROGRAM_DOMAINS = 10  # Each domain's address.

# A domain is its size, then its atoms. Below it lies a mask, and below that, for each masked atom,
# its index among them.
DOMAIN_HASH_MASK = -1
DOMAIN_INDEXES = -2

# A procedure begins with the address of its first clause.
PROCEDURE_FOLLOWERS = 1  # A guard on what comes after its phrase, with NIL for the end of input.
PROCEDURE_NODE = 2  # The way from its first argument to its node: two slots, or 0 for none.
PROCEDURE_PREMISE = 4
PROCEDURE_SIZE = 5

CLAUSE_NEXT = 0
CLAUSE_NEXT_LIVE = 1  # This and the next are written for each query.
CLAUSE_PLACES = 2
CLAUSE_COST = 3
CLAUSE_GUARD = 4
CLAUSE_IS_LEAF = 5  # It may run in its caller, with no table.
CLAUSE_LIVE_SIZE = 6  # The part that a search needs. The items begin here.
CLAUSE_FULL_SIZE = 7
CLAUSE_BLOCK = 8  # The head, the list of goals, that list's open tail, then their structures.

# What the outlook knows of a clause.
RECORD_CLAUSE = 0
RECORD_OWNER = 1  # The premise that its procedure is.
RECORD_COUNT = 2
RECORD_TESTS = 3  # Each is `premise << 3 | kind`.
TEST_WORD = 0
TEST_PHRASE = 1
TEST_OWN = 2  # Of the phrase's node.
TEST_OTHER = 3  # Of another node, until one of the next two says which.
TEST_EDGE = 4  # With a role in place of a premise.
TEST_ANYWHERE = 5
ANY_WORD = 0  # The premise of a terminal that is a variable.
LAST_PLACE = 59

# A guard is a sparse bit set of symbols. Many clauses share one, so it keeps its last verdict.
GUARD_VERDICT = 0  # `(query << 24 | position) << 1 | passed`
GUARD_COUNT = 1
GUARD_WORDS = 2  # Pairs of a word's index and its mask.

# Tables and answers are interned in one hash table, and share their first fields.
ENTRY_CHAIN = 0
ENTRY_HASH = 1
ENTRY_OWNER = 2  # A table's procedure, or an answer's table.
ENTRY_POSITION = 3  # Where a table's phrases start, or where an answer's ends.
ENTRY_SIZE = 4
ENTRY_BLOCK = 12

TABLE_FIRST_ANSWER = 5
TABLE_LAST_ANSWER = 6
TABLE_CONSUMERS = 7
TABLE_DEPTH = 8  # Its place among the unfinished tables, from 1. Zero once it is complete.
TABLE_LINK = 9  # The least depth of an unfinished table that it needs.
TABLE_CALLER = 10
TABLE_READY_BEFORE = 11

ANSWER_NEXT = 5
ANSWER_EDGES = 6
ANSWER_BEST_EDGE = 7
ANSWER_COST = 8
ANSWER_COUNT = 9  # Of its derivations, once they are counted.
# The parts of an answer's block.
ANSWER_HEAD = 2
ANSWER_PENDING = 3
ANSWER_CONSUMED = 4

# An edge is one way to reach an answer: the choices that its clause made, in order.
EDGE_NEXT = 0
EDGE_ANSWER = 1
EDGE_OWN_COST = 2
EDGE_COST = 3  # With the best cost of each answer that it uses.
EDGE_COUNT = 4
EDGE_CHOICES = 5  # Each is `address << 3 | functor of the goal`.

# A consumer is a suspended computation that waits for an unfinished table's answers.
CONSUMER_NEXT = 0
CONSUMER_NEXT_READY = 1
CONSUMER_IS_READY = 2
CONSUMER_TABLE = 3
CONSUMER_LAST_ANSWER = 4
CONSUMER_COST = 5
CONSUMER_SIZE = 6
CONSUMER_BLOCK = 7

# An arc is a word to read, or a lexeme to generate. A list of them ends with the symbol -1.
ARC_SYMBOL = 0
ARC_END = 1  # To parse, the next position. To generate, the fact of its concept, or 0.
ARC_COST = 2
ARC_SIZE = 3
ARC_BLOCK = 4

# Facts lie node by node, and end with the node 0. Each is followed by a bit set of the facts
# that should be realised further from the head.
FACT_NODE = 0
FACT_LABEL = 1
FACT_VALUE = 2
FACT_BIT = 3
FACT_OUTER = 4

# A node is followed by two bit sets: its own facts, and those with the edges that lead to it.
NODE_FIRST_FACT = 0
NODE_STAMP = 1
NODE_OWN = 2

# Costs are in thousandths.
COST_SCALE = 1000
HINT_FOLLOWED_COST = -500
HINT_ABSENT_COST = 1000
DISORDER_COST = 50

# A choice point. One whose functor is ANSWER finishes the table that is its choice.
POINT_GOAL = 0
POINT_FUNCTOR = 1
POINT_CHOICE = 2
POINT_GOALS = 3
POINT_PENDING = 4
POINT_CHOICES = 5
POINT_CONSUMED = 6
POINT_POSITION = 7
POINT_COST = 8
POINT_HEAP = 9
POINT_TRAIL = 10
POINT_SIZE = 11
