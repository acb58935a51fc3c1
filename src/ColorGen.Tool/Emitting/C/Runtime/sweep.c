// A batch has a row of points for each slot. A kernel that reads it in place visits every row for a part of one cache line, and
// rows that lie a power of two apart push each other out of the cache. So a large batch is copied a tile of points at a time.

// Long runs of a row are read fastest. Only the largest sums take shorter ones, to keep the tile within some megabytes.
#ifndef CG_RUN_BYTES
#define CG_RUN_BYTES 1024
#endif

// Whether copying is faster than reading in place, for rows so many bytes apart. Define CG_TILES as 1 or 0 to decide it yourself.
CG_INLINE int cg_tiles_pay(ptrdiff_t rows, ptrdiff_t stride, int whole_lines)
{
    // The processor fetches ahead along some rows by itself. Beyond that, the batch has to be in the cache.
    const ptrdiff_t followed_rows = 256, cache_bytes = 16 << 20;

    // Addresses a page apart share a set of the first-level cache. It keeps some lines, and lets more pass if each is read once.
    const ptrdiff_t page = 4096, kept_lines = 8, passing_lines = 32, power = stride & -stride;
    if (stride <= 2 * CG_RUN_BYTES)
        return 0;
    if (rows > followed_rows)
        return !whole_lines || rows * stride > cache_bytes;
    return rows * (power < page ? power : page) / page > (whole_lines ? passing_lines : kept_lines);
}

CG_INLINE ptrdiff_t cg_run_bytes(ptrdiff_t rows)
{
    const ptrdiff_t shortest = 256, tile_bytes = 4 << 20, fits = tile_bytes / rows / shortest * shortest;
    const ptrdiff_t run = fits < shortest ? shortest : fits;
    return run < CG_RUN_BYTES ? run : CG_RUN_BYTES;
}

// A way along rows of some length. It stands at a run of vectors, which starts at the first of the rows' numbers. The
// kernel finds vector v of it in the arguments, at offset + v * pitch. In place, all vectors but the first start skew
// numbers early, where they are aligned.
typedef struct
{
    ptrdiff_t length, lanes, bytes, skew, tile_vectors, first, vectors, offset, pitch;
    cg_arguments arguments;
} cg_sweep;

// A vector may start at any multiple of grain numbers, each of so many bytes.
CG_INLINE cg_sweep cg_start(
    const cg_shape *shape, const cg_arguments *batch, ptrdiff_t length, ptrdiff_t lanes, ptrdiff_t bytes, ptrdiff_t grain)
{
    // From this many vectors on, one more costs less than loads that straddle two cache lines.
    const ptrdiff_t long_row = 16;
    const ptrdiff_t rows = cg_rows(shape), skew = (ptrdiff_t)((uintptr_t)batch->inputs[0] % (size_t)(lanes * bytes));
    const int aligns = batch->stride % lanes == 0 && skew % (grain * bytes) == 0;
    cg_sweep sweep = {length, lanes, bytes, 0, 0, 0, 0, 0, lanes, *batch};
#ifdef CG_TILES
    if (CG_TILES && rows > 0)
#else
    if (cg_tiles_pay(rows, batch->stride * bytes, aligns && lanes * bytes == 64))
#endif
    {
        const ptrdiff_t run = cg_run_bytes(rows) / bytes;
        sweep.tile_vectors = (run < length ? run : length) / lanes;

        // The spare slots keep the vectors of one row out of each other's cache sets.
        sweep.pitch = ((rows + 3) / 4 * 4 + 2) * lanes;
        sweep.arguments.stride = lanes;
    }
    else if (aligns && length >= long_row * lanes)
        sweep.skew = skew / bytes;
    return sweep;
}

CG_INLINE ptrdiff_t cg_tile_size(const cg_sweep *sweep)
{
    return sweep->tile_vectors * sweep->pitch / sweep->lanes;
}

// Copies the run of each row of one input. Four rows go side by side, so that the processor fetches along all of them at once.
// It cannot foresee the jump to the next four, so those are asked for ahead.
CG_INLINE void cg_copy_run(const cg_sweep *sweep, const char *from, ptrdiff_t rows, ptrdiff_t stride, char *to)
{
    const ptrdiff_t width = sweep->lanes * sweep->bytes, pitch = sweep->pitch * sweep->bytes, band = 4;
    for (ptrdiff_t top = 0; top < rows; top += band)
    {
        const ptrdiff_t bottom = top + band < rows ? top + band : rows;
        const ptrdiff_t ahead = bottom + band <= rows ? band * stride : 0;
        for (ptrdiff_t v = 0; v < sweep->vectors; v++)
        {
            for (ptrdiff_t row = top; row < bottom; row++)
            {
                const char *vector = from + row * stride + v * width;
                CG_PREFETCH(vector + ahead);
                memcpy(to + v * pitch + row * width, vector, (size_t)width);
            }
        }
    }
}

// Goes on to the next run, if there is one. The last vector overlaps the one before it, so no tail is left.
CG_INLINE int cg_advance(cg_sweep *sweep, const cg_shape *shape, const cg_arguments *batch, void *tile)
{
    const ptrdiff_t end = sweep->first + sweep->vectors * sweep->lanes, bytes = sweep->bytes;
    if (end == sweep->length)
        return 0;
    const ptrdiff_t next = end == sweep->lanes ? end - sweep->skew : end, whole = (sweep->length - next) / sweep->lanes;
    const ptrdiff_t most = sweep->tile_vectors > 0 ? sweep->tile_vectors : next == 0 && sweep->skew > 0 ? 1 : whole;
    sweep->vectors = whole == 0 ? 1 : whole < most ? whole : most;
    sweep->offset = sweep->first = whole == 0 ? sweep->length - sweep->lanes : next;
    char *to = (char *)tile;
    for (int k = 0; k < 4 && sweep->tile_vectors > 0; k++)
    {
        sweep->offset = 0;
        sweep->arguments.inputs[k] = to;
        const char *from = (const char *)batch->inputs[k];
        if (shape->inputs[k] > 0)
            cg_copy_run(sweep, from + sweep->first * bytes, shape->inputs[k], batch->stride * bytes, to);
        to += shape->inputs[k] * sweep->lanes * bytes;
    }
    return 1;
}
