//! Runs a small convolutional network, as `train/networks.py` saves it.
//!
//! The weights are bytes. Each layer rounds its input to 16-bit integers, because SIMD multiplies
//! twice as many of those at a time as it does floats.

#[cfg(target_arch = "x86_64")]
use super::dot::x86::{Avx2, Avx512};
use super::dot::{Baseline, Dot, LANES, Weights};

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
}

/// Convolutions, with negative values set to 0 between one and the next.
pub(super) struct Network(Vec<Layer>);

struct Layer {
    outputs: usize,
    /// These three are a height and then a width.
    kernel: [usize; 2],
    stride: [usize; 2],
    padding: [usize; 2],
    groups: Vec<Group>,
    /// No sum overflows while the rounded inputs are within this.
    largest_input: f32,
}

/// The outputs that are worked out together.
#[derive(Default)]
struct Group {
    scales: [f32; LANES],
    biases: [f32; LANES],
    /// For each row of the kernel, its inputs two by two. An odd one out is paired with a 0.
    weights: Vec<Weights>,
}

/// A layer's input, padded and rounded.
struct Rounded {
    values: Vec<i16>,
    /// The length of a row of `values`.
    row: usize,
    /// For each pixel of the output, where its window starts, and what a 1 there stands for.
    windows: Vec<(usize, f32)>,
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
                let mut group = Group::default();
                let lanes = LANES.min(outputs - first);
                group.scales[..lanes].copy_from_slice(&scales[first..][..lanes]);
                group.biases[..lanes].copy_from_slice(&biases[first..][..lanes]);
                let rows = weights.chunks_exact(kw * inputs * outputs);
                for pair in rows.flat_map(|row| row.chunks(2 * outputs)) {
                    let mut both = Weights::default();
                    for (half, input) in pair.chunks_exact(outputs).enumerate() {
                        for (lane, weight) in both.0.iter_mut().zip(&input[first..]) {
                            lane[half] = weight.cast_signed().into();
                        }
                    }
                    group.weights.push(both);
                }
                group
            };
            layers.push(Layer {
                outputs,
                kernel: [kh, kw],
                stride: [sh, sw],
                padding: [ph, pw],
                groups: (0..outputs).step_by(LANES).map(group).collect(),
                largest_input: (i32::MAX as usize / (128 * kh * kw * inputs)).min(32_000) as f32,
            });
            file = rest;
        }
        Self(layers)
    }

    pub(super) fn run(&self, mut tensor: Tensor) -> Tensor {
        for (index, layer) in self.0.iter().enumerate() {
            let floor = if index + 1 == self.0.len() { f32::MIN } else { 0.0 };
            tensor = layer.apply(&tensor, floor);
        }
        tensor
    }
}

impl Layer {
    fn apply(&self, input: &Tensor, floor: f32) -> Tensor {
        #[cfg(target_arch = "x86_64")]
        if let Some(dot) = Avx512::detect() {
            // SAFETY: the processor has the features that this needs.
            return unsafe { self.apply_with_avx512(dot, input, floor) };
        } else if let Some(dot) = Avx2::detect() {
            // SAFETY: the processor has the feature that this needs.
            return unsafe { self.apply_with_avx2(dot, input, floor) };
        }
        self.convolve::<3>(Baseline, input, floor)
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx512bw,avx512vnni")]
    fn apply_with_avx512(&self, dot: Avx512, input: &Tensor, floor: f32) -> Tensor {
        self.convolve::<8>(dot, input, floor)
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    fn apply_with_avx2(&self, dot: Avx2, input: &Tensor, floor: f32) -> Tensor {
        self.convolve::<4>(dot, input, floor)
    }

    /// The output's height and width.
    fn shape_from(&self, input: &Tensor) -> [usize; 2] {
        let lengths = [input.height, input.width];
        [0, 1].map(|axis| {
            (lengths[axis] + 2 * self.padding[axis] - self.kernel[axis]) / self.stride[axis] + 1
        })
    }

    /// Each picture has its own scale, so that its answer does not depend on the rest of its batch.
    #[inline(always)]
    fn round(&self, input: &Tensor) -> Rounded {
        /// Adding this to a float leaves the nearest integer in its low bits.
        const ROUNDER: f32 = (3 << 22) as f32;
        let ([above, beside], [height, width]) = (self.padding, self.shape_from(input));
        let source_row = input.width * input.channels;
        let row = source_row + 2 * beside * input.channels;
        let area = row * (input.height + 2 * above);
        let pictures = input.values.chunks_exact(source_row * input.height);
        // The spare value completes the last window's last pair.
        let mut values = vec![0; pictures.len() * area + 1];
        let mut windows = Vec::with_capacity(pictures.len() * height * width);
        for (index, picture) in pictures.enumerate() {
            // Floats with no sign are ordered as their bits are, and integers compare in SIMD.
            let most = picture.iter().fold(0, |most, value| value.abs().to_bits().max(most));
            let unit = f32::from_bits(most).max(1e-20) / self.largest_input;
            let (scale, start) = (1.0 / unit, index * area);
            for (y, source) in picture.chunks_exact(source_row).enumerate() {
                let rounded = &mut values[start + (y + above) * row + beside * input.channels..];
                for (rounded, value) in rounded.iter_mut().zip(source) {
                    *rounded = (value * scale + ROUNDER).to_bits() as i16;
                }
            }
            for top in (0..height).map(|y| start + y * self.stride[0] * row) {
                let step = self.stride[1] * input.channels;
                windows.extend((0..width).map(|x| (top + x * step, unit)));
            }
        }
        Rounded { values, row, windows }
    }

    /// Works on `PIXELS` pixels at once, so that each weight is loaded once for all of them.
    #[inline(always)]
    fn convolve<const PIXELS: usize>(&self, dot: impl Dot, input: &Tensor, floor: f32) -> Tensor {
        let rounded = self.round(input);
        let pairs = (self.kernel[1] * input.channels).div_ceil(2);
        let mut values = vec![0.0; rounded.windows.len() * self.outputs];
        for (index, group) in self.groups.iter().enumerate() {
            let tiles = values.chunks_mut(PIXELS * self.outputs);
            for (windows, tile) in rounded.windows.chunks(PIXELS).zip(tiles) {
                let mut starts = [0; PIXELS];
                starts.iter_mut().zip(windows).for_each(|(start, window)| *start = window.0);
                let mut sums = [dot.zeros(); PIXELS];
                for y in 0..self.kernel[0] {
                    let weights = &group.weights[y * pairs..][..pairs];
                    let mut inputs: [&[[i16; 2]]; PIXELS] = [&[]; PIXELS];
                    for (inputs, start) in inputs.iter_mut().zip(starts) {
                        *inputs = &rounded.values[start + y * rounded.row..].as_chunks().0[..pairs];
                    }
                    for at in 0..pairs {
                        for pixel in 0..PIXELS {
                            sums[pixel] = dot.add(sums[pixel], inputs[pixel][at], &weights[at]);
                        }
                    }
                }
                let pixels = tile.chunks_exact_mut(self.outputs).zip(windows);
                for ((out, &(_, unit)), sums) in pixels.zip(sums) {
                    let found = group.finish(dot.unpack(sums), unit, floor);
                    match &mut out[index * LANES..] {
                        out if out.len() >= LANES => out[..LANES].copy_from_slice(&found),
                        out => out.copy_from_slice(&found[..out.len()]),
                    }
                }
            }
        }
        let [height, width] = self.shape_from(input);
        Tensor { height, width, channels: self.outputs, values }
    }
}

impl Group {
    #[inline(always)]
    fn finish(&self, sums: [i32; LANES], unit: f32, floor: f32) -> [f32; LANES] {
        let mut values = [0.0; LANES];
        for lane in 0..LANES {
            let value = sums[lane] as f32 * unit * self.scales[lane] + self.biases[lane];
            // In WebAssembly, `max` is a call.
            values[lane] = if value < floor { floor } else { value };
        }
        values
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
    use rand::Rng;

    use super::*;

    fn file_of(shape: [u8; 8], floats: &[f32], weights: &[i8]) -> Vec<u8> {
        let floats = floats.iter().flat_map(|float| float.to_le_bytes());
        let weights = weights.iter().map(|weight| weight.cast_unsigned());
        shape.into_iter().chain(floats).chain(weights).collect()
    }

    fn assert_near(found: &[f32], expected: &[f32]) {
        let most = expected.iter().fold(0.0, |most, value| value.abs().max(most));
        assert_eq!(found.len(), expected.len());
        for (found, expected) in found.iter().zip(expected) {
            assert!((found - expected).abs() <= most * 2e-4, "{found} is not {expected}");
        }
    }

    #[test]
    fn a_convolution_pads_strides_and_scales() {
        // One input and two outputs, from a kernel of 1×3 that moves two columns at a time.
        let file = file_of([1, 2, 1, 3, 1, 2, 0, 1], &[0.5, 1.0, 10.0, 0.0], &[2, -1, 4, 0, 6, 0]);
        let input = Tensor { height: 1, width: 5, channels: 1, values: vec![1., 2., 3., 4., 5.] };
        assert_near(&Network::load(&file).run(input).values, &[18., 0., 30., -2., 24., -4.]);
    }

    #[test]
    fn the_largest_sums_do_not_overflow() {
        let file = file_of([200, 1, 5, 5, 1, 1, 0, 0], &[1.0, 0.0], &[-128; 5000]);
        let input = Tensor { height: 5, width: 5, channels: 200, values: vec![-3.0; 5000] };
        assert_near(&Network::load(&file).run(input).values, &[3.0 * 128.0 * 5000.0]);
    }

    #[test]
    fn every_kernel_agrees_with_the_plain_sum() {
        let mut rng = crate::testing::rng(1);
        for (channels, outputs) in [(1, 16), (2, 5), (3, 40), (16, 17)] {
            let weights: Vec<i8> = (0..9 * channels * outputs).map(|_| rng.random()).collect();
            let floats: Vec<f32> = (0..2 * outputs).map(|_| rng.random()).collect();
            let file =
                file_of([channels as u8, outputs as u8, 3, 3, 1, 1, 1, 1], &floats, &weights);
            let values = (0..2 * 5 * 7 * channels).map(|_| rng.random_range(-2.0..2.0)).collect();
            let input = Tensor { height: 5, width: 7, channels, values };
            let plain = |at: usize| {
                let (pixel, output) = (at / outputs, at % outputs);
                let product = |tap: usize| {
                    let y =
                        (pixel / 7 % 5 + tap / channels / 3).checked_sub(1).filter(|&y| y < 5)?;
                    let x = (pixel % 7 + tap / channels % 3).checked_sub(1).filter(|&x| x < 7)?;
                    let value =
                        input.values[(pixel / 35 * 35 + y * 7 + x) * channels + tap % channels];
                    Some(value * f32::from(weights[tap * outputs + output]))
                };
                let sum: f32 = (0..9 * channels).filter_map(product).sum();
                (sum * floats[output] + floats[outputs + output]).max(0.0)
            };
            let layer = &Network::load(&file).0[0];
            let found = layer.convolve::<3>(Baseline, &input, 0.0).values;
            assert_near(&found, &(0..70 * outputs).map(plain).collect::<Vec<_>>());
            assert_eq!(layer.apply(&input, 0.0).values, found);
            #[cfg(target_arch = "x86_64")]
            if let Some(dot) = Avx2::detect() {
                assert_eq!(layer.convolve::<4>(dot, &input, 0.0).values, found);
            }
        }
    }
}
