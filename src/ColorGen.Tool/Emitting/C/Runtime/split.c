// Batches whose real and imaginary parts lie apart. A real matrix treats both parts alike, so the sum is the kernel on one plus
// the kernel on the other. A complex matrix has no such kernel, and takes its points one by one.
typedef struct
{
    const cg_shape *shape;
    double (*one_point)(const double *);
    cg_wide_kernel *wide;
    cg_single_kernel *single;
    int is_float;
} cg_split_sum;

CG_INLINE double cg_read(const void *numbers, ptrdiff_t k, int is_float)
{
    return is_float ? (double)((const float *)numbers)[k] : ((const double *)numbers)[k];
}

CG_INLINE void cg_write(void *numbers, ptrdiff_t k, int is_float, double number)
{
    if (is_float)
        ((float *)numbers)[k] = (float)number;
    else
        ((double *)numbers)[k] = number;
}

CG_CALLED int cg_one_by_one(cg_split_sum sum, const void *re, const void *im, ptrdiff_t stride, int points, void *results)
{
    CG_RENT(double, space, 2 * sum.shape->inputs[0]);
    for (int p = 0; p < points; p++)
    {
        for (int slot = 0; slot < sum.shape->inputs[0]; slot++)
        {
            space[2 * slot] = cg_read(re, slot * stride + p, sum.is_float);
            space[2 * slot + 1] = cg_read(im, slot * stride + p, sum.is_float);
        }
        cg_write(results, p, sum.is_float, sum.one_point(space));
    }
    CG_RETURN(space);
}

// Copies some numbers of each row into one half of that row's vector.
CG_INLINE void cg_fill_half(char *half, const char *from, ptrdiff_t rows, size_t stride, size_t bytes)
{
    for (ptrdiff_t row = 0; row < rows; row++)
        memcpy(half + (size_t)row * sizeof(cg_wide), from + (size_t)row * stride, bytes);
}

// Points that do not fill a vector go half a vector at a time, with their real parts in one half and their imaginary parts in
// the other. One run of the kernel then does the work of two on vectors of half the width. The last half overlaps the first.
CG_INLINE int cg_by_halves(cg_split_sum sum, const char *re, const char *im, ptrdiff_t stride, int points, void *results)
{
    const size_t each = sum.is_float ? sizeof(float) : sizeof(double);
    const size_t half_bytes = sizeof(cg_wide) / 2, pitch = each * (size_t)stride;
    const ptrdiff_t half = (ptrdiff_t)(half_bytes / each), rows = sum.shape->inputs[0], count = points < half ? points : half;
    CG_RENT(cg_wide, space, 1 + sum.shape->work + rows);
    char *staged = (char *)(space + 1 + sum.shape->work);
    const cg_arguments both = { {staged, NULL, NULL, NULL}, NULL, 0, 2 * half };
    if (count < half)
        memset(staged, 0, (size_t)rows * sizeof(cg_wide));
    for (ptrdiff_t first = 0; first >= 0; first = first + count < points ? points - count : -1)
    {
        for (int part = 0; part < 2; part++)
        {
            // A length that is known here makes each copy one load and one store.
            const char *from = (part == 0 ? re : im) + (size_t)first * each;
            if (count == half)
                cg_fill_half(staged + (size_t)part * half_bytes, from, rows, pitch, half_bytes);
            else
                cg_fill_half(staged + (size_t)part * half_bytes, from, rows, pitch, (size_t)count * each);
        }
        if (sum.is_float)
            sum.single(&both, 0, (cg_single *)space, (cg_single *)space + 1);
        else
            sum.wide(&both, 0, space, space + 1);
        for (ptrdiff_t p = 0; p < count; p++)
        {
            const double total = sum.is_float ? (double)(CG_LANE(*(cg_single *)space, p) + CG_LANE(*(cg_single *)space, half + p))
                : CG_LANE(*space, p) + CG_LANE(*space, half + p);
            cg_write(results, first + p, sum.is_float, total);
        }
    }
    CG_RETURN(space);
}

// Writes the sums of one vector of points. The space holds two outputs, and then the work slots.
CG_INLINE void cg_both_parts(
    cg_split_sum sum, const cg_arguments *re, const cg_arguments *im, ptrdiff_t offset, cg_wide *space, void *results)
{
    if (sum.is_float)
    {
        cg_single *singles = (cg_single *)space;
        sum.single(re, offset, singles, singles + 2);
        sum.single(im, offset, singles + 1, singles + 2);
        CG_STORE(cg_single, (float *)results, CG_ADD(singles[0], singles[1]));
    }
    else
    {
        sum.wide(re, offset, space, space + 2);
        sum.wide(im, offset, space + 1, space + 2);
        CG_STORE(cg_wide, (double *)results, CG_ADD(space[0], space[1]));
    }
}

CG_INLINE int cg_split(cg_split_sum sum, const void *re, const void *im, int stride, int points, void *results)
{
    const cg_shape *shape = sum.shape;
    const ptrdiff_t width = sum.is_float ? CG_SINGLE_LANES : CG_WIDE_LANES;
    const size_t bytes_each = sum.is_float ? sizeof(float) : sizeof(double);
    const cg_arguments reals = { {re, NULL, NULL, NULL}, NULL, 0, stride };
    const cg_arguments imaginaries = { {im, NULL, NULL, NULL}, NULL, 0, stride };
    if (points < 0 || stride < points || cg_overlaps(shape, &reals, (size_t)points, bytes_each, results, (size_t)points)
        || cg_overlaps(shape, &imaginaries, (size_t)points, bytes_each, results, (size_t)points))
        return -1;
    if ((sum.wide == NULL && sum.single == NULL) || points < 2)
        return cg_one_by_one(sum, re, im, stride, points, results);
    if (points < width)
        return cg_by_halves(sum, (const char *)re, (const char *)im, stride, points, results);

    // Both parts go the way that suits the first.
    cg_sweep one = cg_start(shape, &reals, points, width, (ptrdiff_t)bytes_each, 1), other = one;
    other.arguments.inputs[0] = im;
    CG_RENT(cg_wide, space, 2 + shape->work + 2 * cg_tile_size(&one));
    cg_wide *tiles = space + 2 + shape->work;
    while (cg_advance(&one, shape, &reals, tiles) && cg_advance(&other, shape, &imaginaries, tiles + cg_tile_size(&one)))
    {
        for (ptrdiff_t v = 0; v < one.vectors; v++)
        {
            char *at = (char *)results + (size_t)(one.first + v * width) * bytes_each;
            cg_both_parts(sum, &one.arguments, &other.arguments, one.offset + v * one.pitch, space, at);
        }
    }
    CG_RETURN(space);
}

CG_INLINE int cg_double_split(
    const cg_shape *shape, cg_wide_kernel *kernel, double (*one_point)(const double *), const double *re, const double *im,
    int stride, int points, double *results)
{
    const cg_split_sum sum = {shape, one_point, kernel, NULL, 0};
    return cg_split(sum, re, im, stride, points, results);
}

CG_INLINE int cg_float_split(
    const cg_shape *shape, cg_single_kernel *kernel, double (*one_point)(const double *), const float *re, const float *im,
    int stride, int points, float *results)
{
    const cg_split_sum sum = {shape, one_point, NULL, kernel, 1};
    return cg_split(sum, re, im, stride, points, results);
}
