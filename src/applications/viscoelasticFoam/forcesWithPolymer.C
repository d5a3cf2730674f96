#include "functionObjects.H"

#include "viscoelastic/equations/wallStress.H"

#include "forceCoeffs.H"

namespace Foam::nvd
{

namespace
{

//- Hands the base class the force per area, by its own way for that. Its
//  "pressure" part is then the normal force and its "viscous" the tangential.
template<class Forces>
class withPolymer : public Forces
{
    bool warned_ = false;

public:
    using Forces::Forces;

    static autoPtr<functionObject>
    New(const word& name, const Time& time, const dictionary& dict)
    {
        return autoPtr<functionObject>(new withPolymer(name, time, dict));
    }

    bool execute() override
    {
        const flowEquations* equations = registeredEquations(this->mesh_);
        if (!equations || this->directForceDensity_)
        {
            return Forces::execute();
        }

        // forceCoeffs divides by rhoInf again
        const scalar fluidRho = equations->fluid.rho();
        const bool coefficients = this->type() == "forceCoeffs";
        const scalar rho = coefficients || this->rhoName_ == "rhoInf"
                               ? this->rhoRef_
                               : fluidRho;
        if (!coefficients && !warned_ && mag(rho / fluidRho - 1) > 1e-6)
        {
            warned_ = true;
            WarningInFunction << "Entry 'rhoInf' of " << this->name() << " is "
                              << rho << ", but the fluid's rho is " << fluidRho
                              << ". The forces are scaled by their ratio"
                              << endl;
        }

        const volVectorField density(
            IOobject("forceDensity", this->time_.timeName(), this->mesh_),
            forceDensity(*equations, rho, this->pRef_));
        this->fDName_ = density.name();
        this->directForceDensity_ = true;
        const bool done = Forces::execute();
        this->directForceDensity_ = false;
        return done;
    }
};

} // namespace

void selectForcesWithPolymer()
{
    auto& table = *functionObject::dictionaryConstructorTablePtr_;
    table.set("forces", withPolymer<functionObjects::forces>::New);
    table.set("forceCoeffs", withPolymer<functionObjects::forceCoeffs>::New);
}

} // namespace Foam::nvd
