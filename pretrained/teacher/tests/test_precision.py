import pytest
import torch
from torch import nn

import precision


@pytest.mark.skipif(not precision.has_bytes(), reason="needs a CPU that oneDNN knows")
def test_bytes_give_nearly_the_same_beside_a_far_larger_input_and_word():
    torch.manual_seed(0)
    encoder = nn.Sequential(nn.Linear(64, 32))
    sample, text = torch.randn(2, 4, 50, 64) + 100 * (torch.arange(64) == 7)
    text[0, 0] *= 100
    expected = encoder(text).detach()
    precision.round_to_bytes(encoder, lambda: encoder(sample))
    assert isinstance(encoder[0], precision.ByteLayer)
    assert (encoder(text) - expected)[1:].abs().max() < 0.1
