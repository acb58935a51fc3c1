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
    cg_sweep sweep = cg_start(shape, arguments, 2 * (ptrdiff_t)points, CG_WIDE_LANES, sizeof(double), 2);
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
