"""What a contact is for, in words for the settings screen."""

from shirei._local import LocalContact
from shirei._local.contacts import NO_PURPOSE, PURPOSES, purpose_of
from shirei_view._words.incidents import purpose_label
from shirei_view._words.translator import Translator


def purpose_words(contact: LocalContact, translator: Translator) -> str:
    """A purpose that comes from the name says so. Empty if it has none."""
    purpose = purpose_of(contact["name"], contact.get("purpose"))
    if purpose == NO_PURPOSE:
        return ""
    label = purpose_label(purpose, translator)
    return label if "purpose" in contact else translator.ui("contact_purpose_guessed", purpose=label)


def purpose_options(current: str, translator: Translator) -> list[tuple[str, str]]:
    """The current one is offered even if it is not built in, so that saving the form does not lose it."""
    purposes = dict.fromkeys(filter(None, (*PURPOSES, current, NO_PURPOSE)))
    named = [(purpose, purpose_label(purpose, translator)) for purpose in purposes]
    return [("", translator.ui("contact_purpose_by_name")), *named]
