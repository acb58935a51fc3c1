// The value of an output is the sum of its real and imaginary lanes.
CG_INLINE int cg_values(
    const cg_shape *shape, cg_point_kernel *kernel, const cg_arguments *arguments, int count, double *values)
{
    CG_RENT(cg_point, space, shape->outputs + shape->work);
    kernel(arguments, 0, space, space + shape->outputs);
    for (int k = 0; k < count; k++)
        values[k] = CG_LANE(space[k], 0) + CG_LANE(space[k], 1);
    CG_RETURN(space);
}

CG_INLINE int cg_vector(const cg_shape *shape, cg_point_kernel *kernel, const cg_arguments *arguments, double *vector)
{
    if (cg_overlaps(shape, arguments, 2, sizeof(double), vector, 2 * (size_t)shape->outputs))
        return -1;
    CG_RENT(cg_point, space, shape->work);
    kernel(arguments, 0, (cg_point *)vector, space);
    CG_RETURN(space);
}

// The same for two vectors: the first takes so many outputs, and the second the rest.
CG_INLINE int cg_vectors(
    const cg_shape *shape, cg_point_kernel *kernel, const cg_arguments *arguments, double *first, int count, double *second)
{
    const size_t head = 2 * (size_t)count * sizeof(double), tail = 2 * (size_t)(shape->outputs - count) * sizeof(double);
    if (head > 0 && tail > 0 && (uintptr_t)first < (uintptr_t)second + tail && (uintptr_t)second < (uintptr_t)first + head)
        return -1;
    CG_RENT(cg_point, space, shape->outputs + shape->work);
    kernel(arguments, 0, space, space + shape->outputs);
    if (head > 0)
        memcpy(first, space, head);
    if (tail > 0)
        memcpy(second, space + count, tail);
    CG_RETURN(space);
}
