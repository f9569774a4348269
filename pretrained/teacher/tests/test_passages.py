import pytest

from passages import joined, read, rows

TEXT = """\
# newpar
1	Hi	_	INTJ	UH	_	0	root	_	_

1-2	It's	_	_	_	_	_	_	_	_
1	It	_	PRON	PRP	Case=Nom	3	nsubj	_	_
2	's	_	AUX	VBZ	_	3	cop	_	_
3	me	_	PRON	PRP	_	0	root	_	SpaceAfter=No
4	.	_	PUNCT	.	_	3	punct	_	_

1	Bye	_	INTJ	UH	_	0	root	_	_

# newpar
1	Jo	_	PROPN	NNP	_	0	root	_	_

"""


def passages_of(folder, text):
    file = folder / "in.conllu"
    file.write_bytes(text.encode())
    return joined(read(file))


def test_only_sentences_without_a_stop_run_on_within_a_paragraph(tmp_path):
    passages = passages_of(tmp_path, TEXT)
    assert [[word.head for word in one.words] for one in passages] == [[0, 4, 4, 0, 4], [0], [0]]
    assert [word.after_space for word in passages[0].words] == [True, True, False, True, False]
    assert [word.starts_token for word in passages[0].words] == [True, True, False, True, True]


@pytest.mark.parametrize("text", [TEXT, "\ufeff" + TEXT.replace("\n", "\r\n")])
def test_passages_are_written_as_they_were_read(tmp_path, text):
    assert "".join(row for one in passages_of(tmp_path, text) for row in rows(one)) == TEXT


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("Hi\t_", "Hi", ":2: a row needs 10 columns, but has 9"),
        ("3\tme", "5\tme", ":7: word 3 is numbered '5'"),
        ("3\tcop", "9\tcop", ":9: a head or a range points outside"),
        ("NNP\t_\t0\troot\t_\t_\n\n", "NNP\t_\t0\troot\t_\t_\n", ":13: a blank line must end"),
    ],
)
def test_a_fault_names_its_line(tmp_path, right, wrong, message):
    with pytest.raises(SystemExit, match=f"in.conllu{message}"):
        passages_of(tmp_path, TEXT.replace(right, wrong))
