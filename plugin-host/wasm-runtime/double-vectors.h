// Wasm's vector operations at twice their width, for the functions that scripts/build/native-engine.ts widens. Each
// gives in every lane what the original does. One that is missing here fails the build.
#pragma once

#include <immintrin.h>

#include "fixed-memory.h"

typedef __m256 doubled_v128;

FIXED_ACCESS(doubled_v128_load, doubled_v128_store, __m256, __m256)

#define ON_INTEGERS(operation, a, b) _mm256_castsi256_ps(operation(_mm256_castps_si256(a), b))

#define doubled_v128_const(...) _mm256_castsi256_ps(_mm256_broadcastsi128_si256((__m128i)v128_const(__VA_ARGS__)))
#define doubled_i64x2_make(a, b) _mm256_castsi256_ps(_mm256_setr_epi64x(a, b, a, b))
#define doubled_v128_or _mm256_or_ps
#define doubled_i32x4_splat(value) _mm256_castsi256_ps(_mm256_set1_epi32((int)(value)))
#define doubled_i32x4_add(a, b) ON_INTEGERS(_mm256_add_epi32, a, _mm256_castps_si256(b))
#define doubled_i32x4_mul(a, b) ON_INTEGERS(_mm256_mullo_epi32, a, _mm256_castps_si256(b))
#define doubled_i32x4_shl(a, count) ON_INTEGERS(_mm256_slli_epi32, a, (int)((count) % 32))
#define doubled_u32x4_shr(a, count) ON_INTEGERS(_mm256_srli_epi32, a, (int)((count) % 32))
#define doubled_f32x4_splat _mm256_set1_ps
#define doubled_f32x4_add _mm256_add_ps
#define doubled_f32x4_sub _mm256_sub_ps
#define doubled_f32x4_mul _mm256_mul_ps
#define doubled_f32x4_floor _mm256_floor_ps
#define doubled_f32x4_pmin(a, b) _mm256_min_ps(b, a)
