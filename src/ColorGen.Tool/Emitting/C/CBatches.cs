namespace ColorGen.Tool.Emitting.C;

/// <summary>The part of emitted C that runs a kernel over many points, a vector of them at a time.</summary>
internal static class CBatches
{
    public static string Text => string.Join("\n\n", Sweep, Interleaved, Split("double", "wide"), Split("float", "single"));

    private const string Sweep = """
        // A batch with longer rows than this is copied a tile of points at a time. Read in place, it would cost a visit to
        // every row for a part of one cache line, and rows a power of two apart would push each other out of the cache.
        #ifndef CG_SHORT_ROW_BYTES
        #define CG_SHORT_ROW_BYTES 2048
        #endif

        // Long runs of a row are read fastest. Only the largest sums take shorter ones, to keep the tile within some megabytes.
        #ifndef CG_RUN_BYTES
        #define CG_RUN_BYTES 1024
        #endif

        // A way along rows of some length. It stands at a run of vectors, which starts at the first of the rows' numbers. The
        // kernel finds vector v of it in the arguments, at offset + v * pitch.
        typedef struct
        {
            ptrdiff_t length, lanes, bytes, tile_vectors, first, vectors, offset, pitch;
            cg_arguments arguments;
        } cg_sweep;

        CG_INLINE cg_sweep cg_start(
            const cg_shape *shape, const cg_arguments *batch, ptrdiff_t length, ptrdiff_t lanes, ptrdiff_t bytes)
        {
            const ptrdiff_t rows = cg_rows(shape);
            cg_sweep sweep = {length, lanes, bytes, 0, 0, 0, 0, lanes, *batch};
            if (rows > 8 && batch->stride * bytes > CG_SHORT_ROW_BYTES)
            {
                const ptrdiff_t run = rows * CG_RUN_BYTES > (8 << 20) ? 256 : CG_RUN_BYTES;
                sweep.tile_vectors = (run / bytes < length ? run / bytes : length) / lanes;

                // The spare slots keep the vectors of one row out of each other's cache sets.
                sweep.pitch = ((rows + 3) / 4 * 4 + 2) * lanes;
                sweep.arguments.stride = lanes;
            }
            return sweep;
        }

        CG_INLINE ptrdiff_t cg_tile_size(const cg_sweep *sweep)
        {
            return sweep->tile_vectors * sweep->pitch / sweep->lanes;
        }

        // Goes on to the next run, if there is one. The last vector overlaps the one before it, so no tail is left.
        CG_INLINE int cg_advance(cg_sweep *sweep, const cg_shape *shape, const cg_arguments *batch, void *tile)
        {
            const ptrdiff_t next = sweep->first + sweep->vectors * sweep->lanes, whole = (sweep->length - next) / sweep->lanes;
            if (next == sweep->length)
                return 0;
            const ptrdiff_t most = sweep->tile_vectors > 0 ? sweep->tile_vectors : whole;
            sweep->vectors = whole == 0 ? 1 : whole < most ? whole : most;
            sweep->offset = sweep->first = whole == 0 ? sweep->length - sweep->lanes : next;
            const ptrdiff_t bytes = sweep->bytes, width = sweep->lanes * bytes;
            char *to = (char *)tile;
            for (int k = 0; k < 4 && sweep->tile_vectors > 0; k++)
            {
                sweep->offset = 0;
                sweep->arguments.inputs[k] = to;
                for (ptrdiff_t slot = 0; slot < shape->inputs[k]; slot++, to += width)
                {
                    const char *from = (const char *)batch->inputs[k] + (slot * batch->stride + sweep->first) * bytes;
                    for (ptrdiff_t v = 0; v < sweep->vectors; v++)
                        memcpy(to + v * sweep->pitch * bytes, from + v * width, (size_t)width);
                }
            }
            return 1;
        }
        """;

    private const string Interleaved = """
        // Copies a few points, which lie a step apart, side by side into lanes, and runs the kernel on the copy.
        CG_INLINE void cg_staged(
            const cg_shape *shape, cg_wide_kernel *kernel, const cg_arguments *arguments, const int *steps, ptrdiff_t first,
            int points, cg_wide *space)
        {
            static const double zero[2] = {0, 0};
            cg_arguments staged = *arguments;
            cg_wide *next = space + shape->outputs + shape->work;
            staged.stride = CG_WIDE_LANES;
            for (int k = 0; k < 4; k++)
            {
                staged.inputs[k] = next;
                for (ptrdiff_t slot = 0; slot < shape->inputs[k]; slot++)
                {
                    const double *from = (const double *)arguments->inputs[k] + slot * arguments->stride + 2 * first * steps[k];
                    cg_wide lanes = CG_ZERO(cg_wide);
                    for (int p = 0; p < CG_POINTS; p++)
                    {
                        const double *number = p < points ? from + 2 * p * steps[k] : zero;
                        CG_LANE(lanes, 2 * p) = number[0];
                        CG_LANE(lanes, 2 * p + 1) = number[1];
                    }
                    *next++ = lanes;
                }
            }
            kernel(&staged, 0, space, space + shape->outputs);
        }

        CG_INLINE int cg_helicities(
            const cg_shape *shape, cg_wide_kernel *kernel, const cg_arguments *arguments, int count, double *total)
        {
            if (count < 0)
                return -1;
            CG_RENT(cg_wide, space, shape->outputs + shape->work + cg_rows(shape));
            cg_wide sums = CG_ZERO(cg_wide);
            for (ptrdiff_t first = 0; first < count; first += CG_POINTS)
            {
                cg_staged(shape, kernel, arguments, shape->inputs, first, (int)(count - first), space);
                sums = CG_ADD(sums, space[0]);
            }
            *total = 0;
            for (int k = 0; k < CG_WIDE_LANES; k++)
                *total += CG_LANE(sums, k);
            CG_RETURN(space);
        }

        CG_INLINE void cg_store_values(
            const cg_shape *shape, const cg_wide *outputs, int count, ptrdiff_t points, double *results)
        {
            for (int k = 0; k < shape->outputs; k++)
            {
                for (int p = 0; p < count; p++)
                    results[k * points + p] = CG_LANE(outputs[k], 2 * p) + CG_LANE(outputs[k], 2 * p + 1);
            }
        }

        CG_CALLED int cg_short_batch(
            const cg_shape *shape, cg_wide_kernel *kernel, cg_arguments arguments, int points, double *results)
        {
            static const int steps[4] = {1, 1, 1, 1};
            CG_RENT(cg_wide, space, shape->outputs + shape->work + cg_rows(shape));
            cg_staged(shape, kernel, &arguments, steps, 0, points, space);
            cg_store_values(shape, space, points, points, results);
            CG_RETURN(space);
        }

        CG_INLINE int cg_batch(
            const cg_shape *shape, cg_wide_kernel *kernel, const cg_arguments *arguments, int points, double *results)
        {
            const size_t row = 2 * (size_t)points;
            if (points < 0 || arguments->stride < 2 * (ptrdiff_t)points
                || cg_overlaps(shape, arguments, row, sizeof(double), results, (size_t)shape->outputs * (size_t)points))
                return -1;
            if (points < CG_POINTS)
                return points == 0 ? 0 : cg_short_batch(shape, kernel, *arguments, points, results);
            cg_sweep sweep = cg_start(shape, arguments, 2 * (ptrdiff_t)points, CG_WIDE_LANES, sizeof(double));
            CG_RENT(cg_wide, space, shape->outputs + shape->work + cg_tile_size(&sweep));
            while (cg_advance(&sweep, shape, arguments, space + shape->outputs + shape->work))
            {
                for (ptrdiff_t v = 0; v < sweep.vectors; v++)
                {
                    kernel(&sweep.arguments, sweep.offset + v * sweep.pitch, space, space + shape->outputs);
                    cg_store_values(shape, space, CG_POINTS, points, results + sweep.first / 2 + v * CG_POINTS);
                }
            }
            CG_RETURN(space);
        }
        """;

    private static string Split(string real, string lanes) => $$"""
        CG_CALLED int cg_{{real}}_one_by_one(
            const cg_shape *shape, double (*sum)(const double *), const {{real}} *re, const {{real}} *im, ptrdiff_t stride,
            int points, {{real}} *results)
        {
            CG_RENT(double, space, 2 * shape->inputs[0]);
            for (int p = 0; p < points; p++)
            {
                for (int slot = 0; slot < shape->inputs[0]; slot++)
                {
                    space[2 * slot] = re[slot * stride + p];
                    space[2 * slot + 1] = im[slot * stride + p];
                }
                results[p] = ({{real}})sum(space);
            }
            CG_RETURN(space);
        }

        // A real matrix treats both parts alike, so the sum is the kernel on one plus the kernel on the other.
        // A complex matrix has no such kernel.
        CG_INLINE int cg_{{real}}_split(
            const cg_shape *shape, cg_{{lanes}}_kernel *kernel, double (*sum)(const double *), const {{real}} *re,
            const {{real}} *im, int stride, int points, {{real}} *results)
        {
            const int width = CG_{{lanes.ToUpperInvariant()}}_LANES;
            const cg_arguments reals = { {re, NULL, NULL, NULL}, NULL, CG_ALL, stride };
            const cg_arguments imaginaries = { {im, NULL, NULL, NULL}, NULL, CG_ALL, stride };
            if (points < 0 || stride < points || cg_overlaps(shape, &reals, (size_t)points, sizeof *re, results, (size_t)points)
                || cg_overlaps(shape, &imaginaries, (size_t)points, sizeof *im, results, (size_t)points))
                return -1;
            if (kernel == NULL || points < width)
                return cg_{{real}}_one_by_one(shape, sum, re, im, stride, points, results);
            cg_sweep one = cg_start(shape, &reals, points, width, sizeof *re);
            cg_sweep other = cg_start(shape, &imaginaries, points, width, sizeof *im);
            CG_RENT(cg_{{lanes}}, space, 2 + shape->work + 2 * cg_tile_size(&one));
            cg_{{lanes}} *tiles = space + 2 + shape->work;
            while (cg_advance(&one, shape, &reals, tiles) && cg_advance(&other, shape, &imaginaries, tiles + cg_tile_size(&one)))
            {
                for (ptrdiff_t v = 0; v < one.vectors; v++)
                {
                    kernel(&one.arguments, one.offset + v * one.pitch, space, space + 2);
                    kernel(&other.arguments, one.offset + v * one.pitch, space + 1, space + 2);
                    CG_STORE(cg_{{lanes}}, results + one.first + v * width, CG_ADD(space[0], space[1]));
                }
            }
            CG_RETURN(space);
        }
        """;
}
