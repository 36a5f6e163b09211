/* Seeded specimens, made with integers alone so that every platform gets the same ones.
 * Each owns its arrays until free_sample. */
#ifndef SAMPLES_H
#define SAMPLES_H

#include <fasttiling.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A byte mask: a dense body that thins out into specks. Its rows are padded with set bytes. */
ft_specimen sample_smear(int64_t width, int64_t height, uint64_t seed);

/* A byte mask's pixels as bits of the given kind, with the padding bits set. */
ft_specimen sample_packed(const ft_specimen *mask, int32_t kind);

/* Points of the given kind, spread evenly over [0, width) x [0, height). */
ft_specimen sample_points(int32_t kind, int64_t count, int64_t width, int64_t height, uint64_t seed);

/* A specimen of any FT_SPECIMEN_* kind within width x height. */
ft_specimen sample_of_kind(int32_t kind, int64_t width, int64_t height, uint64_t seed);

void free_sample(ft_specimen *sample);

#ifdef __cplusplus
}
#endif

#endif
