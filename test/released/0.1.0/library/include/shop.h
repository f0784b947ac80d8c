// The padding is not in the .eo file, so the binding is only right if it reads this header.
typedef struct {
  long padding;
  int grams;
} Shop_Weight;
