// Puts every name of the catalogue into OpenFOAM's run-time selection tables
// when the library is loaded, and takes it out again when it is unloaded.

#include "schemes/Convection.H"
#include "schemes/Interpolation.H"

#include <functional>
#include <set>

namespace Foam::nvd
{
namespace
{

//- The place in the catalogue that stands for "nvd", after which a name follows
constexpr std::size_t byName = nSchemes;

//- A table's entry is a bare function that is not told its name, so there is
//  one for each. It passes its place in the catalogue on to the code here.
template<class Type, class Base>
[[gnu::noinline]] tmp<Base> construct(
    std::size_t place, bool oneLimiter, const fvMesh& mesh,
    const surfaceScalarField* flux, Istream& is)
{
    const Name name =
        place == byName ? Name::read(
            is, std::is_same_v<Type, vector>,
            std::is_same_v<Base, limitedSurfaceInterpolationScheme<Type>>)
                        : Name{&catalogue[place], oneLimiter};

    return tmp<Base>(new Interpolation<Type>(
        name, flux ? *flux : readFlux(name, mesh, is), is));
}

template<class Type, class Base, std::size_t Place, bool OneLimiter>
tmp<Base> withNamedFlux(const fvMesh& mesh, Istream& is)
{
    return construct<Type, Base>(Place, OneLimiter, mesh, nullptr, is);
}

template<class Type, class Base, std::size_t Place, bool OneLimiter>
tmp<Base>
withFlux(const fvMesh& mesh, const surfaceScalarField& flux, Istream& is)
{
    return construct<Type, Base>(Place, OneLimiter, mesh, &flux, is);
}

template<class Type>
tmp<fv::convectionScheme<Type>>
fused(const fvMesh& mesh, const surfaceScalarField& flux, Istream& is)
{
    return tmp<fv::convectionScheme<Type>>(
        new Convection<Type>(mesh, flux, is));
}

class Registration
{
    std::vector<std::function<void()>> removals_;

    //- Names that another library had registered first
    std::set<std::string> taken_;

    template<class Table, class Function>
    [[gnu::noinline]] void
    add(Table*& table, const word& name, Function function)
    {
        if (!table->insert(name, function))
        {
            taken_.insert(name);
            return;
        }

        // Unloading any other library of schemes deletes the whole table
        removals_.emplace_back(
            [&table, name]
            {
                if (table)
                {
                    table->erase(name);
                }
            });
    }

    template<class Type, class Base, bool OneLimiter, std::size_t... Place>
    void addNames(std::index_sequence<Place...> /*unused*/)
    {
        constexpr std::array named{
            withNamedFlux<Type, Base, Place, OneLimiter>...};
        constexpr std::array given{withFlux<Type, Base, Place, OneLimiter>...};
        constexpr bool limitedOnly =
            OneLimiter
            || std::is_same_v<Base, limitedSurfaceInterpolationScheme<Type>>;

        for (std::size_t i = 0; i < named.size(); ++i)
        {
            if (i == byName || !limitedOnly || catalogue[i].limited())
            {
                const word name = i == byName
                                      ? word("nvd")
                                      : Name{&catalogue[i], OneLimiter}.text();
                add(Base::MeshConstructorTablePtr_, name, named[i]);
                add(Base::MeshFluxConstructorTablePtr_, name, given[i]);
            }
        }
    }

    template<class Type, class Base>
    void addToTablesOf()
    {
        addNames<Type, Base, false>(std::make_index_sequence<byName + 1>());

        if constexpr (std::is_same_v<Type, vector>)
        {
            addNames<Type, Base, true>(std::make_index_sequence<nSchemes>());
        }
    }

    template<class... Type>
    void addTypes()
    {
        (addToTablesOf<Type, surfaceInterpolationScheme<Type>>(), ...);
        (addToTablesOf<Type, limitedSurfaceInterpolationScheme<Type>>(), ...);
        (add(fv::convectionScheme<Type>::IstreamConstructorTablePtr_,
             "nvdGauss", fused<Type>),
         ...);
    }

public:
    Registration()
    {
        addTypes<scalar, vector, sphericalTensor, symmTensor, tensor>();

        for (const std::string& name : taken_)
        {
            WarningInFunction
                << "Another library has already registered the scheme "
                << name.c_str() << ", and keeps the name." << nl
                << "    For that of nvdSchemes write 'Gauss nvd "
                << name.c_str() << "' or 'nvdGauss " << name.c_str() << "'."
                << endl;
        }
    }

    Registration(const Registration&) = delete;
    Registration& operator=(const Registration&) = delete;

    ~Registration()
    {
        for (const auto& remove : removals_)
        {
            remove();
        }
    }
};

const Registration registration;

} // namespace
} // namespace Foam::nvd
