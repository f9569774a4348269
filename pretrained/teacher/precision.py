"""Makes a trained encoder quicker, by rounding its weights and their inputs to bytes."""

from collections.abc import Callable

import torch
from torch import Tensor, nn
from torch.ao.nn.quantized import dynamic

from network import DEVICE

LARGEST_BYTE = 127
LEAST_SPREAD = 0.1


class ByteLayer(nn.Module):
    """A linear layer that multiplies bytes.

    A few inputs, and a few words, have far larger values than the rest. Rounding all in the same
    steps costs a point of LAS. So the weights take over a part of each input's spread (Xiao et al.
    2023), and each word gets its own scale.
    """

    def __init__(self, layer: nn.Linear, sample: Tensor) -> None:
        super().__init__()
        centre = sample.mean(0)
        spread = ((sample - centre).abs().amax(0) + LEAST_SPREAD).sqrt()
        self.factor = 1 / spread
        self.shift = -centre / spread
        self.bias = layer.bias + layer.weight @ centre
        weights = layer.weight * spread
        steps = weights.abs().amax(1).double() / LARGEST_BYTE
        zeros = torch.zeros_like(steps, dtype=torch.long)
        self.product = dynamic.Linear(  # type: ignore[no-untyped-call, unused-ignore]
            layer.in_features, layer.out_features
        )
        self.product.set_weight_bias(
            torch.quantize_per_channel(weights, steps, zeros, 0, torch.qint8), None
        )

    def forward(self, inputs: Tensor) -> Tensor:
        even = torch.addcmul(self.shift, inputs, self.factor)
        peaks = torch.maximum(even.amax(-1, keepdim=True), -even.amin(-1, keepdim=True))
        return torch.addcmul(self.bias, self.product(even.div_(peaks)), peaks)


def has_bytes() -> bool:
    """Whether layers of bytes can run here. On a CPU, they are quicker than any floats."""
    return DEVICE == "cpu" and "onednn" in torch.backends.quantized.supported_engines


@torch.no_grad()
def round_to_bytes(encoder: nn.Module, run_sample: Callable[[], object]) -> None:
    """Replaces the linear layers. The callback runs the encoder on some text, in 32-bit floats."""
    torch.backends.quantized.engine = "onednn"
    layers = {name: one for name, one in encoder.named_modules() if isinstance(one, nn.Linear)}
    seen: dict[nn.Module, list[Tensor]] = {layer: [] for layer in layers.values()}
    for layer in seen:
        layer.register_forward_pre_hook(lambda one, inputs: seen[one].append(inputs[0]))
    run_sample()
    for name, layer in layers.items():
        sample = torch.cat([batch.flatten(0, 1) for batch in seen[layer]])
        encoder.set_submodule(name, ByteLayer(layer, sample))
