// A fully developed inlet: developedVelocity for U, with the shape of the
// section and the mean velocity, and developedStress for tau, which takes the
// model's steady shear stress for that profile.

#include "viscoelastic/boundaryConditions/developedProfile.H"
#include "viscoelastic/models/viscoelasticModel.H"

#include "IOdictionary.H"
#include "addToRunTimeSelectionTable.H"
#include "fixedValueFvPatchFields.H"
#include "fvPatchFieldMapper.H"
#include "volFields.H"

namespace Foam::nvd
{

//- A fixed value that Derived::values() computes once, when first needed
template<class Type, class Derived>
class computedFvPatchField : public fixedValueFvPatchField<Type>
{
    using base = fixedValueFvPatchField<Type>;

    bool computed_ = false;

protected:
    using cellField = DimensionedField<Type, volMesh>;

public:
    computedFvPatchField(const fvPatch& p, const cellField& iF) : base(p, iF) {}

    computedFvPatchField(
        const fvPatch& p, const cellField& iF, const dictionary& dict)
        : base(p, iF)
    {
        this->patchType() = dict.getOrDefault<word>("patchType", word::null);
        Field<Type>::operator=(Zero);
        if (dict.found("value"))
        {
            Field<Type>::operator=(Field<Type>("value", dict, p.size()));
        }
    }

    computedFvPatchField(
        const Derived& other, const fvPatch& p, const cellField& iF,
        const fvPatchFieldMapper& mapper)
        : base(other, p, iF, mapper)
    {
    }

    computedFvPatchField(const Derived& other, const cellField& iF)
        : base(other, iF)
    {
    }

    tmp<fvPatchField<Type>> clone() const override
    {
        return clone(this->internalField());
    }

    tmp<fvPatchField<Type>> clone(const cellField& iF) const override
    {
        return tmp<fvPatchField<Type>>(
            new Derived(static_cast<const Derived&>(*this), iF));
    }

    void updateCoeffs() override
    {
        if (!computed_)
        {
            Field<Type>::operator=(static_cast<Derived&>(*this).values());
            computed_ = true;
        }
        base::updateCoeffs();
    }
};

class developedVelocityFvPatchField
    : public computedFvPatchField<vector, developedVelocityFvPatchField>
{
    using self = developedVelocityFvPatchField;

    developedProfile profile_;
    scalar meanVelocity_ = 0;

    //- The mean of the profile over the corners of a face
    scalar speedAtCorners(label facei, const vector& inward) const
    {
        const polyPatch& faces = patch().patch();
        scalar sum = 0;
        for (const label corner : faces[facei])
        {
            sum += profile_.at(faces.points()[corner], inward).speed;
        }
        return sum / faces[facei].size();
    }

public:
    TypeName("developedVelocity");

    developedVelocityFvPatchField(const fvPatch& p, const cellField& iF)
        : computedFvPatchField(p, iF)
    {
    }

    developedVelocityFvPatchField(
        const fvPatch& p, const cellField& iF, const dictionary& dict)
        : computedFvPatchField(p, iF, dict), profile_(dict),
          meanVelocity_(dict.get<scalar>("meanVelocity"))
    {
    }

    developedVelocityFvPatchField(
        const self& other, const fvPatch& p, const cellField& iF,
        const fvPatchFieldMapper& mapper)
        : computedFvPatchField(other, p, iF, mapper), profile_(other.profile_),
          meanVelocity_(other.meanVelocity_)
    {
    }

    developedVelocityFvPatchField(const self& other, const cellField& iF)
        : computedFvPatchField(other, iF), profile_(other.profile_),
          meanVelocity_(other.meanVelocity_)
    {
    }

    //- The velocity and its gradient, scaled to the exact flow rate
    std::pair<vectorField, tensorField> flow() const
    {
        const vectorField inward(-patch().nf());
        vectorField U(size());
        tensorField gradU(size());
        label outside = 0;
        forAll(U, facei)
        {
            const auto sample = profile_.at(patch().Cf()[facei], inward[facei]);

            // In developed flow on a mesh it is the values interpolated between
            // cells that lie on the profile. With the value at the centre, the
            // stress would start with an error of first order at the wall.
            const scalar bulge =
                sample.speed - speedAtCorners(facei, inward[facei]);
            U[facei] = (sample.speed + bulge) * inward[facei];
            gradU[facei] = sample.gradient * inward[facei];
            outside += sample.inside ? 0 : 1;
        }

        if (returnReduce(outside, sumOp<label>()))
        {
            FatalErrorInFunction
                << "Patch " << patch().name() << " of "
                << internalField().objectPath() << " reaches beyond the walls"
                << " of its profile. Check 'centre', and 'halfWidth',"
                << " 'halfHeight' or 'radius'" << exit(FatalError);
        }

        const scalar flowRate = -gSum(U & patch().Sf());
        const scalar area = gSum(patch().magSf());
        const scalar factor = area > 0 ? meanVelocity_ * area / flowRate : 0;
        return {vectorField(factor * U), tensorField(factor * gradU)};
    }

    vectorField values() const { return flow().first; }

    void write(Ostream& os) const override
    {
        computedFvPatchField::write(os);
        profile_.write(os);
        os.writeEntry("meanVelocity", meanVelocity_);
    }
};

class developedStressFvPatchField
    : public computedFvPatchField<symmTensor, developedStressFvPatchField>
{
public:
    TypeName("developedStress");

    using computedFvPatchField::computedFvPatchField;

    symmTensorField values() const
    {
        const auto& U = db().lookupObject<volVectorField>("U");
        const auto* inlet = dynamic_cast<const developedVelocityFvPatchField*>(
            &U.boundaryField()[patch().index()]);
        if (!inlet)
        {
            FatalErrorInFunction
                << "Patch " << patch().name() << " of "
                << internalField().objectPath() << " is developedStress, so U"
                << " must be developedVelocity there" << exit(FatalError);
            return {};
        }

        const auto model = viscoelasticModel::New(
            db().lookupObject<IOdictionary>("viscoelasticProperties"));
        const tensorField gradU(inlet->flow().second);
        symmTensorField tau(size());
        forAll(tau, facei)
        {
            tau[facei] = model->shearStress(gradU[facei]);
        }
        return tau;
    }
};

makePatchTypeField(fvPatchVectorField, developedVelocityFvPatchField);
makePatchTypeField(fvPatchSymmTensorField, developedStressFvPatchField);

} // namespace Foam::nvd
