// Runs a function on arrays as NumPy has them: any number of points, with any steps between points and between elements.
#ifdef _WIN32
#define CG_EXPORT __declspec(dllexport)
#else
#define CG_EXPORT
#endif

#define CG_MOST_ARRAYS 16

enum { CG_INPUT, CG_SETTING, CG_OUTPUT };

// Steps and sizes are in bytes. Each point has so many elements.
typedef struct { intptr_t start, step, length, element_step, size, role; } cg_array;

// Calls a function with these arguments. For several points, element k of point p lies at [k * points + p].
typedef int cg_call(void *const *arguments, const cg_array *arrays, int points);

// Four points go side by side, so that their elements fill a cache line while the processor fetches along all four.
CG_INLINE void cg_transpose(const cg_array *array, char *first, int points, char *tile, ptrdiff_t size, int outwards)
{
    const ptrdiff_t step = array->step, length = array->length, element_step = array->element_step;
    for (int p = 0, band; p < points; p += band)
    {
        char *there = first + p * step, *here = tile + p * size;
        band = points - p >= 4 ? 4 : 1;
        for (ptrdiff_t k = 0; k < length; k++, there += element_step, here += points * size)
        {
            for (int b = 0; b < 4 && b < band; b++)
            {
                char *const far_end = there + b * step, *const near_end = here + b * size;
                memcpy(outwards ? far_end : near_end, outwards ? near_end : far_end, (size_t)size);
            }
        }
    }
}

// With a constant size, each copy is one instruction.
CG_INLINE void cg_exchange(const cg_array *array, char *first, int points, char *tile, int outwards)
{
    if (array->size == 16)
        cg_transpose(array, first, points, tile, 16, outwards);
    else if (array->size == 8)
        cg_transpose(array, first, points, tile, 8, outwards);
    else
        cg_transpose(array, first, points, tile, array->size, outwards);
}

// Small sums take as many points at a time as stay in the first-level cache, and large ones enough to repay a call.
CG_INLINE int cg_tile_points(const cg_array *arrays, int count, ptrdiff_t points)
{
    ptrdiff_t bytes = 1;
    for (int k = 0; k < count; k++)
    {
        if (arrays[k].role == CG_SETTING && arrays[k].step != 0)
            return 1;
        bytes += arrays[k].length * arrays[k].size;
    }
    const ptrdiff_t fit = 16384 / bytes / 4 * 4, most = bytes > (1 << 20) ? 4 : fit < 8 ? 8 : fit < 128 ? fit : 128;
    return (int)(points < most ? points : most);
}

// Returns 0, or -1 if the function refused a point, or -2 if memory ran out. A function without a batch form has no "many".
CG_CALLED int cg_each_point(cg_call *one, cg_call *many, const cg_array *arrays, int count, ptrdiff_t points)
{
    const int most = many != NULL ? cg_tile_points(arrays, count, points) : 1;
    size_t offsets[CG_MOST_ARRAYS + 1] = {0};
    for (int k = 0; k < count; k++)
        offsets[k + 1] = offsets[k] + ((size_t)(arrays[k].length * arrays[k].size * most) + 63) / 64 * 64;
    char *const tiles = (char *)cg_allocate(offsets[count]);
    if (tiles == NULL)
        return -2;
    int status = 0;
    for (ptrdiff_t first = 0; first < points && status == 0; first += most)
    {
        const int taken = (int)(points - first < most ? points - first : most);
        void *arguments[CG_MOST_ARRAYS];
        for (int k = 0; k < count; k++)
        {
            const int copies = arrays[k].role == CG_SETTING ? 1 : taken;
            char *const start = (char *)arrays[k].start + first * arrays[k].step;
            arguments[k] = copies == 1 && arrays[k].element_step == arrays[k].size ? start : tiles + offsets[k];
            if (arguments[k] != start && arrays[k].role != CG_OUTPUT)
                cg_exchange(arrays + k, start, copies, tiles + offsets[k], 0);
        }
        cg_starved = 0;
        status = (taken > 1 ? many : one)(arguments, arrays, taken);
        if (cg_starved)
            status = -2;
        for (int k = 0; k < count && status == 0; k++)
        {
            if (arrays[k].role == CG_OUTPUT && arguments[k] == tiles + offsets[k])
                cg_exchange(arrays + k, (char *)arrays[k].start + first * arrays[k].step, taken, tiles + offsets[k], 1);
        }
    }
    cg_release(tiles);
    return status;
}
