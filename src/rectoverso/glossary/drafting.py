"""The lexicon line for a term: what was given, then what its model, head and translation lend."""

from collections.abc import Iterable

from rectoverso.glossary import verbs
from rectoverso.glossary.dictionary import NAMES, NOUNS, PLURAL, VERBS, Dictionary, Draft
from rectoverso.glossary.lookup import Found
from rectoverso.glossary.nouns import gender_of, head_lexemes, noun_phrase
from rectoverso.lexicon.words import GUESSED, Lexeme

_FRAME = "frame"


class Lent:
    """What a term's translation, if it is known, says about the term."""

    def __init__(self, dictionary: Dictionary, found: Found) -> None:
        self.tags = dictionary.tags_among(dictionary.habits.from_translation, found.lexemes)
        self.uses = uses_of(dictionary, found.section, found.lexemes)


def uses_of(dictionary: Dictionary, section: str, lexemes: list[Lexeme]) -> list[str]:
    """List the uses that some lexemes have: counted, with an object, and so on."""
    uses = dictionary.habits.uses.get(section, {})
    return [use for use, tags in uses.items() if dictionary.tags_among(tags, lexemes)]


def needs_entry(found: Found) -> bool:
    """Tell whether a term is new, or is known and was given facts of its own."""
    return not found.own or bool(found.term.model or found.term.head or found.term.tags)


def draft_of(
    dictionary: Dictionary, found: Found, lent: Lent | None = None, is_verbatim: bool = False
) -> Draft:
    """Write the line for a term."""
    habits, section, term = dictionary.habits, found.section, found.term
    fields: dict[str, str] = {}
    head: list[Lexeme] = []
    shape: list[str] = []
    guessed: list[str] = []
    like = term.model
    if found.verb:
        head, shape = (
            verbs.plain_verb(dictionary, found.verb.verb),
            verbs.tags_of(dictionary, found.verb),
        )
        like = like and verbs.verb_phrase(dictionary, like).verb
    elif section in (NOUNS, NAMES):
        phrase = noun_phrase(dictionary, term.lemma, term.head)
        head = head_lexemes(dictionary, phrase)
        if head or (section == NOUNS and not is_verbatim):
            guessed = gender_of(dictionary, phrase)
        elif section == NOUNS:
            guessed = habits.genders[:1]
        if section == NOUNS:
            fields["head"] = term.head or phrase.head_field()
            shape = [PLURAL] * found.is_plural
            is_verbatim |= not phrase.head[1:].islower()  # An acronym: "les PDG".
        elif "the" not in term.tags.split() and not found.own:
            head, shape = [], [f"{GUESSED}=yes"]  # Such a name may have an article or not.
    elif term.head:
        fields["head"] = term.head
    if dictionary.classes.classes[section].inflection:
        fields["like"] = like or (habits.invariable.get(section, "") if is_verbatim else "")
    gender = term.gender.split() if habits.genders and section in (NOUNS, NAMES) else []
    inherited = _model_tags(dictionary, found) or _own_tags(dictionary, found)
    tags = _first_for_each_feature(
        dictionary,
        [*gender, *term.tags.split()],
        shape,
        inherited,
        guessed,
        lent.tags if lent and section != NAMES else [],
        dictionary.tags_among(habits.from_head, head),
        _usual_tags(dictionary, found, lent) if not inherited else [],
    )
    key = found.verb.key() if found.verb else term.lemma
    return Draft(section, key, {k: v for k, v in {"is": " ".join(tags), **fields}.items() if v})


def _model_tags(dictionary: Dictionary, found: Found) -> list[str]:
    """Give the tags of the model, but for those that only its own spelling calls for."""
    model, section = found.term.model, found.section
    if not model:
        return []
    if section == VERBS:
        lexemes = verbs.plain_verb(dictionary, model)
    else:
        known = [each for each in dictionary.known(model, section) if each.is_lemma]
        known.sort(key=lambda each: each.lexeme.concept != dictionary.concept(section, model))
        lexemes = [each.lexeme for each in known]
    never = [] if section == NAMES else dictionary.habits.never_from_model
    tags = dictionary.written_tags(lexemes[0]) if lexemes else []
    return [tag for tag in tags if tag.partition(":")[0] not in never]


def _own_tags(dictionary: Dictionary, found: Found) -> list[str]:
    return dictionary.written_tags(found.lexemes[0]) if found.lexemes else []


def _usual_tags(dictionary: Dictionary, found: Found, lent: Lent | None) -> list[str]:
    uses = dictionary.habits.uses.get(found.section, {})
    if found.verb and found.verb.prefix:
        return [tags[0] for tags in uses.values()][:1]
    wanted = [*dictionary.habits.usual_uses, *(lent.uses if lent else ())]
    return [tags[0] for use, tags in uses.items() if use in wanted]


def _first_for_each_feature(dictionary: Dictionary, *sources: Iterable[str]) -> list[str]:
    """Take tags from each source in turn, but none for a feature that an earlier one set."""
    chosen: list[str] = []
    settled: set[str] = set()
    for source in sources:
        features = {tag: {name for name, _ in dictionary.features(tag)} for tag in source}
        chosen += [
            tag
            for tag, names in features.items()
            if settled.isdisjoint({_FRAME} & names or names) and tag not in chosen
        ]
        settled.update(*features.values())
    return chosen
