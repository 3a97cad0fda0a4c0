//! Runs a small convolutional network, as `train/networks.py` saves it.

/// Outputs are worked out this many channels at a time, which the compiler turns into SIMD.
const LANES: usize = 16;

/// A batch of pictures. The channel varies fastest, then the column, then the row.
#[derive(Clone, Debug)]
pub(super) struct Tensor {
    pub(super) height: usize,
    pub(super) width: usize,
    pub(super) channels: usize,
    pub(super) values: Vec<f32>,
}

impl Tensor {
    /// A batch of plain lists of numbers.
    pub(super) fn of_lists(channels: usize, values: Vec<f32>) -> Self {
        Self { height: 1, width: 1, channels, values }
    }

    fn padded(&self, [above, beside]: [usize; 2]) -> Self {
        let (height, width) = (self.height + 2 * above, self.width + 2 * beside);
        let row = self.width * self.channels;
        let count = self.values.len() / (row * self.height);
        let mut values = vec![0.0; count * height * width * self.channels];
        for (index, source) in self.values.chunks_exact(row).enumerate() {
            let y = index / self.height * height + index % self.height + above;
            values[(y * width + beside) * self.channels..][..row].copy_from_slice(source);
        }
        Self { height, width, channels: self.channels, values }
    }
}

/// Convolutions, with negative values set to 0 between one and the next.
pub(super) struct Network(Vec<Layer>);

struct Layer {
    outputs: usize,
    /// These three are a height and then a width.
    kernel: [usize; 2],
    stride: [usize; 2],
    padding: [usize; 2],
    /// For each group of `LANES` outputs, its biases and then its weights for each input in turn.
    groups: Vec<Vec<[f32; LANES]>>,
}

impl Network {
    pub(super) fn load(mut file: &[u8]) -> Self {
        let mut layers = Vec::new();
        while let Some((shape, rest)) = file.split_first_chunk::<8>() {
            let [inputs, outputs, kh, kw, sh, sw, ph, pw] = shape.map(usize::from);
            let (floats, rest) = rest.split_at(8 * outputs);
            let (weights, rest) = rest.split_at(kh * kw * inputs * outputs);
            let floats: Vec<f32> =
                floats.as_chunks().0.iter().map(|&bytes| f32::from_le_bytes(bytes)).collect();
            let (scales, biases) = floats.split_at(outputs);
            let group = |first: usize| {
                let mut group = vec![[0.0; LANES]; 1 + kh * kw * inputs];
                for (lane, output) in (first..outputs).take(LANES).enumerate() {
                    group[0][lane] = biases[output];
                    for (lanes, row) in group[1..].iter_mut().zip(weights.chunks_exact(outputs)) {
                        lanes[lane] = f32::from(row[output].cast_signed()) * scales[output];
                    }
                }
                group
            };
            let groups = (0..outputs).step_by(LANES).map(group).collect();
            layers.push(Layer {
                outputs,
                kernel: [kh, kw],
                stride: [sh, sw],
                padding: [ph, pw],
                groups,
            });
            file = rest;
        }
        Self(layers)
    }

    pub(super) fn run(&self, mut tensor: Tensor) -> Tensor {
        for (index, layer) in self.0.iter().enumerate() {
            let floor = if index + 1 == self.0.len() { f32::MIN } else { 0.0 };
            tensor = layer.apply(&tensor.padded(layer.padding), floor);
        }
        tensor
    }
}

impl Layer {
    fn apply(&self, input: &Tensor, floor: f32) -> Tensor {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma") {
            // SAFETY: the processor has both of the features that this needs.
            return unsafe { self.apply_with_avx2(input, floor) };
        }
        self.convolve::<2>(input, floor, |a, b, sum| a * b + sum)
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2,fma")]
    fn apply_with_avx2(&self, input: &Tensor, floor: f32) -> Tensor {
        self.convolve::<4>(input, floor, f32::mul_add)
    }

    /// Works on `PIXELS` pixels at once, so that each weight is loaded once for all of them.
    #[inline(always)]
    fn convolve<const PIXELS: usize>(
        &self,
        input: &Tensor,
        floor: f32,
        multiply_add: impl Fn(f32, f32, f32) -> f32,
    ) -> Tensor {
        let height = (input.height - self.kernel[0]) / self.stride[0] + 1;
        let width = (input.width - self.kernel[1]) / self.stride[1] + 1;
        let (row, run) = (input.width * input.channels, self.kernel[1] * input.channels);
        let mut starts = Vec::new();
        for picture in (0..input.values.len()).step_by(row * input.height) {
            for top in (0..height).map(|y| picture + y * self.stride[0] * row) {
                starts.extend((0..width).map(|x| top + x * self.stride[1] * input.channels));
            }
        }
        let mut values = vec![0.0; starts.len() * self.outputs];
        for (index, group) in self.groups.iter().enumerate() {
            for (starts, out) in starts.chunks(PIXELS).zip(values.chunks_mut(PIXELS * self.outputs))
            {
                let mut sums = [group[0]; PIXELS];
                for (y, weights) in group[1..].chunks_exact(run).enumerate() {
                    let mut inputs = [&input.values[..run]; PIXELS];
                    for (inputs, start) in inputs.iter_mut().zip(starts) {
                        *inputs = &input.values[start + y * row..][..run];
                    }
                    for (at, weights) in weights.iter().enumerate() {
                        for pixel in 0..PIXELS {
                            let value = inputs[pixel][at];
                            for lane in 0..LANES {
                                sums[pixel][lane] =
                                    multiply_add(value, weights[lane], sums[pixel][lane]);
                            }
                        }
                    }
                }
                for (sums, out) in
                    std::hint::black_box(sums).iter().zip(out.chunks_exact_mut(self.outputs))
                {
                    out[index * LANES..]
                        .iter_mut()
                        .zip(sums)
                        .for_each(|(out, sum)| *out = sum.max(floor));
                }
            }
        }
        Tensor { height, width, channels: self.outputs, values }
    }
}

/// Turns a network's scores into probabilities.
pub(super) fn softmax(scores: &[f32]) -> Vec<f32> {
    let best = scores.iter().copied().fold(f32::MIN, f32::max);
    let total: f32 = scores.iter().map(|score| (score - best).exp()).sum();
    scores.iter().map(|score| (score - best).exp() / total).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_convolution_pads_strides_and_scales() {
        // One input and two outputs, from a kernel of 1×3 that moves two columns at a time.
        let mut file = vec![1, 2, 1, 3, 1, 2, 0, 1];
        file.extend([0.5f32, 1.0, 10.0, 0.0].iter().flat_map(|float| float.to_le_bytes()));
        file.extend([2i8, -1, 4, 0, 6, 0].map(i8::cast_unsigned));
        let network = Network::load(&file);
        let input = Tensor { height: 1, width: 5, channels: 1, values: vec![1., 2., 3., 4., 5.] };
        let expected = [18.0, 0.0, 30.0, -2.0, 24.0, -4.0];
        let portable =
            network.0[0].convolve::<2>(&input.padded([0, 1]), f32::MIN, |a, b, c| a * b + c);
        assert_eq!(portable.values, expected);
        assert_eq!(network.run(input).values, expected);
    }
}
