#include <complex>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <type_traits>
#include <utility>

// An array as C++ passes it: a pointer, whose length is not known, or anything with data() and size(), whose length is checked.
template <class T>
class cg_span
{
    template <class Pointer>
    using if_fits = typename std::enable_if<std::is_convertible<Pointer, T *>::value>::type;

    T *start;
    long long length;

public:
    cg_span(std::nullptr_t) : start(nullptr), length(-1) { }

    template <class U, class = if_fits<U *>>
    cg_span(U *const &pointer) : start(pointer), length(-1) { }

    template <class U, std::size_t N, class = if_fits<U *>>
    cg_span(U (&array)[N]) : start(array), length(static_cast<long long>(N)) { }

    template <class Container, class = if_fits<decltype(std::declval<Container &>().data())>>
    cg_span(Container &&container) : start(container.data()), length(static_cast<long long>(container.size())) { }

    // The array as C takes it. With a stride, it may be longer than it needs to be.
    template <class Number>
    Number *checked(const char *name, long long needed, bool may_be_longer = false) const
    {
        if (length >= 0 && (length < needed || (length > needed && !may_be_longer)))
        {
            char message[200];
            std::snprintf(message, sizeof message, "%.120s has %lld elements, but needs %lld", name, length, needed);
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
            throw std::invalid_argument(message);
#else
            std::fprintf(stderr, "%s\n", message);
            std::abort();
#endif
        }
        return reinterpret_cast<Number *>(start);
    }
};
