#include <complex>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <type_traits>
#include <utility>

// How the elements of a container lie. Having data() and size() does not make it contiguous: a row of a matrix has both.
struct cg_layout
{
    bool is_contiguous;

    // For a matrix, the length of the dimension that runs fastest; otherwise 0.
    long long run;
};

// The ways to find that out. Of those that compile for a container, the one of the highest rank is taken.
struct cg_probe
{
    template <int N, bool = (N > 0)> struct rank : rank<N - 1> { };
    template <int N> struct rank<N, false> { };

    // Eigen's types state their strides.
    template <class C>
    static auto of(C &c, rank<4>) -> decltype(void(c.innerStride()), void(c.outerSize()), cg_layout())
    {
        const bool follows = c.size() <= 1 || ((c.innerSize() == 1 || c.innerStride() == 1)
            && (c.outerSize() == 1 || c.outerStride() == c.innerSize()));
        return {follows, c.innerSize() > 1 && c.outerSize() > 1 ? static_cast<long long>(c.innerSize()) : 0};
    }

    // Any other is asked where its elements are. In a view with strides, the first, the second or the last is out of place.
    template <class C>
    static auto of(C &c, rank<3>) -> decltype(void(&*c.begin() == c.data()), void(c.begin() + 1), cg_layout())
    {
        const std::ptrdiff_t last = static_cast<std::ptrdiff_t>(c.size()) - 1;
        const auto fits = [&](std::ptrdiff_t k) { return k < 0 || k > last || &*(c.begin() + k) == c.data() + k; };
        return {fits(0) && fits(1) && fits(last), 0};
    }

    template <class C>
    static auto of(C &c, rank<2>) -> decltype(void(&c[0] == c.data()), cg_layout())
    {
        const auto size = c.size();
        const auto fits = [&](decltype(size) k) { return size == 0 || k >= size || &c[k] == c.data() + k; };
        return {fits(0) && fits(1) && fits(size - 1), 0};
    }

    template <class C>
    static auto of(C &c, rank<1>) -> decltype(void(c.stride() == 1), cg_layout())
    {
        return {c.size() <= 1 || c.stride() == 1, 0};
    }

    template <class C>
    static cg_layout of(C &, rank<0>) { return {true, 0}; }
};

// An array as C++ passes it: a pointer, whose length is not known, or anything with data() and size(), which is checked.
template <class T>
class cg_span
{
    template <class Pointer>
    using if_fits = typename std::enable_if<std::is_convertible<Pointer, T *>::value>::type;

    T *start;
    long long length;
    cg_layout layout = {true, 0};
    bool is_missing = false;

    static void refuse(const char *name, const char *fault)
    {
        char message[300];
        std::snprintf(message, sizeof message, "%.120s %.170s", name, fault);
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
        throw std::invalid_argument(message);
#else
        std::fprintf(stderr, "%s\n", message);
        std::abort();
#endif
    }

public:
    cg_span(std::nullptr_t) : start(nullptr), length(-1) { }

    template <class U, class = if_fits<U *>>
    cg_span(U *const &pointer) : start(pointer), length(-1) { }

    template <class U, std::size_t N, class = if_fits<U *>>
    cg_span(U (&array)[N]) : start(array), length(static_cast<long long>(N)) { }

    template <class Container, class = if_fits<decltype(std::declval<Container &>().data())>>
    cg_span(Container &&container)
        : start(container.data()), length(static_cast<long long>(container.size())),
          layout(cg_probe::of(container, cg_probe::rank<4>())) { }

    // Closed quark loops may be left out, as NULL or an empty container, if there are no flavours.
    cg_span quark_loop(double nf) const
    {
        cg_span loop = start == nullptr || length == 0 ? cg_span(nullptr) : *this;
        loop.is_missing = loop.start == nullptr && !(nf >= 0 && nf <= 0);
        return loop;
    }

    // The array as C takes it. A matrix must have runs of the given length. With a stride, it may be longer than it needs to be.
    template <class Number>
    Number *checked(const char *name, long long needed, long long run = 0, bool may_be_longer = false) const
    {
        char fault[170];
        if (is_missing && needed > 0)
            refuse(name, "may be left out only if nf is given as 0");
        if (length >= 0 && (length < needed || (length > needed && !may_be_longer)))
        {
            std::snprintf(fault, sizeof fault, "has %lld elements, but needs %lld", length, needed);
            refuse(name, fault);
        }
        if (!layout.is_contiguous)
            refuse(name, "is not contiguous in memory; pass a copy of it, such as Eigen's eval() makes");
        if (layout.run > 0 && run > 0 && layout.run != run)
        {
            std::snprintf(fault, sizeof fault, "has %lld adjacent elements, but needs %lld; transpose it", layout.run, run);
            refuse(name, fault);
        }
        return reinterpret_cast<Number *>(start);
    }
};
