"""A pretrained encoder under a tagger and a biaffine parser (Dozat and Manning 2017)."""

from dataclasses import dataclass

import torch
from torch import Tensor, nn
from transformers import AutoModel

DEVICE = "cuda" if torch.cuda.is_available() else "cpu"

# An encoder's lowest layers need no change.
FROZEN_LAYERS = 1

ARC_WIDTH = 384
LABEL_WIDTH = 256
LONGEST_DISTANCE = 16
DROPOUT = 0.1


@dataclass
class Batch:
    """Padded passages. Place 0 of each is the root, whose piece is the encoder's first."""

    pieces: Tensor
    is_piece: Tensor
    first_pieces: Tensor
    is_word: Tensor


def has_bfloat16() -> bool:
    """Whether the hardware multiplies 16-bit floats, which makes training three times as fast."""
    if DEVICE == "cuda":
        return bool(torch.cuda.is_bf16_supported(including_emulation=False))
    return bool(torch.cpu.get_capabilities().get("avx512_bf16"))


def layer(inputs: int, outputs: int) -> nn.Module:
    return nn.Sequential(nn.Linear(inputs, outputs), nn.GELU(), nn.Dropout(DROPOUT))


class Network(nn.Module):
    def __init__(self, encoder: str, layers: int, tags: int, xpos: int, labels: int) -> None:
        super().__init__()
        # On sentences, plain attention is quicker than the kernel that is made for long texts.
        self.encoder = AutoModel.from_pretrained(
            encoder,
            add_pooling_layer=False,
            attention_probs_dropout_prob=0.0,
            attn_implementation="eager",
        )
        # The upper layers serve pretraining more than syntax.
        del self.encoder.encoder.layer[layers:]
        # Most words of the text are not in the treebank, so those that are must stay beside them.
        self.encoder.embeddings.requires_grad_(False)
        self.encoder.encoder.layer[:FROZEN_LAYERS].requires_grad_(False)
        self.halves = has_bfloat16()
        width = self.encoder.config.hidden_size
        self.dropout = nn.Dropout(DROPOUT)
        self.tags = nn.Linear(width, tags)
        self.xpos = nn.Linear(width, xpos)
        self.starts = nn.Linear(2 * width, 1)
        self.as_head = layer(width, ARC_WIDTH)
        self.as_dependent = layer(width, ARC_WIDTH)
        self.query = nn.Linear(ARC_WIDTH, ARC_WIDTH)
        self.distances = nn.Linear(ARC_WIDTH, 2 * LONGEST_DISTANCE + 1)
        self.label_head = layer(width, LABEL_WIDTH)
        self.label_dependent = layer(width, LABEL_WIDTH)
        self.labels = nn.Linear(3 * LABEL_WIDTH, labels)

    def states(self, batch: Batch) -> Tensor:
        """The state of each word, which is that of its first piece."""
        with torch.autocast(DEVICE, torch.bfloat16, enabled=self.halves):
            states = self.encoder(batch.pieces, batch.is_piece).last_hidden_state.float()
        words: Tensor = self.dropout(states.take_along_dim(batch.first_pieces[..., None], 1))
        return words

    def start_scores(self, states: Tensor) -> Tensor:
        """The log-odds that each word starts a sentence."""
        scores: Tensor = self.starts(torch.cat([states.roll(1, 1), states], -1))
        return scores[..., 0]

    def arc_scores(self, states: Tensor, batch: Batch) -> Tensor:
        """For each passage and dependent, the score of each head."""
        dependents = self.as_dependent(states)
        scores: Tensor = self.query(dependents) @ self.as_head(states).mT
        places = torch.arange(states.shape[1], device=states.device)
        distance = (places[None, :] - places[:, None]).clamp(-LONGEST_DISTANCE, LONGEST_DISTANCE)
        distance[:, 0] = 0  # No other arc has this length.
        scores += self.distances(dependents).take_along_dim(distance[None] + LONGEST_DISTANCE, 2)
        may_head = batch.is_word | (places == 0)
        allowed = may_head[:, None, :] & ((places[None, :] != places[:, None]) | (places == 0))
        return scores.masked_fill(~allowed, -torch.inf)

    def label_scores(self, states: Tensor, heads: Tensor) -> Tensor:
        head = self.label_head(states).take_along_dim(heads[..., None], 1)
        dependent = self.label_dependent(states)
        scores: Tensor = self.labels(torch.cat([head, dependent, head * dependent], -1))
        return scores
